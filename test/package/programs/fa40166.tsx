// A program for release fa40166. It must compile unchanged against every later one.
import * as Facet from 'facet-elements';
import { FacetDialog, FacetDialogSurface, FacetPage } from 'facet-elements/dialog';
import {
  Area,
  Contenter,
  ContentRoot,
  DialogActions,
  DialogSurface,
  NumberPolicy,
  SpinnerNumberModel,
  ViewableFrame,
} from 'facet-elements/model';
import { FacetPageTree, type FacetSelectEvent, type TreeNode } from 'facet-elements/page-tree';
import * as Wrappers from 'facet-elements/react';
import { FacetSlider } from 'facet-elements/slider';
import { FacetSpinner } from 'facet-elements/spinner';
import 'facet-elements/translations/de';
import { isFacetElement } from 'facet-elements/vue';
import { FacetWorkspace, type WorkspaceDocument } from 'facet-elements/workspace';
import { css, type CSSResult, html, type LitElement, type PropertyValues, type TemplateResult } from 'lit';

// Elements

export const styles: CSSResult[][] = [
  FacetSpinner,
  FacetSlider,
  FacetDialog,
  FacetPage,
  FacetPageTree,
  FacetWorkspace,
].map((each) => each.styles);

export class Spinner extends FacetSpinner {
  static override styles: CSSResult[] = [...FacetSpinner.styles, css``];
  static override properties = { ...FacetSpinner.properties, tone: {} };
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return super.createRenderRoot();
  }
  protected override firstUpdated(): void {
    super.firstUpdated();
  }
  protected override update(changes: PropertyValues): void {
    super.update(changes);
  }
  override stepUp(count?: number): void {
    super.stepUp(count);
  }
}

export class Dialog extends FacetDialog {
  static override styles = [...FacetDialog.styles, css``];
  protected override render(): TemplateResult {
    return html`${super.render()}`;
  }
  protected override updated(changes: PropertyValues): void {
    super.updated(changes);
  }
  override show(options?: { page?: string | null }): Promise<Facet.DialogResult> {
    return super.show(options);
  }
}

const spinner: FacetSpinner = document.createElement('facet-spinner');
Object.assign(spinner, {
  min: 0,
  max: '9',
  step: 1n,
  expressions: true,
  snap: true,
  suffix: 'px',
  placeholder: null,
} satisfies Partial<FacetSpinner>);
spinner.value = '3';
export const value: number | bigint | null = spinner.value;
export const validity: [boolean, ValidityState, HTMLFormElement | null] = [
  spinner.reportValidity(),
  spinner.validity,
  spinner.form,
];

const slider: FacetSlider = document.createElement('facet-slider');
Object.assign(slider, {
  tickSpacing: 1,
  labelSpacing: '5',
  range: 10,
  orientation: 'vertical',
} satisfies Partial<FacetSlider>);
export const position: number | bigint | null = slider.value;

const tree: FacetPageTree = document.createElement('facet-page-tree');
const nodes: TreeNode[] = [{ id: 'a', label: 'A', status: 'changed', keywords: ['b'], children: async () => [] }];
tree.nodes = nodes;
tree.addEventListener('facet-select', (event: FacetSelectEvent) => tree.expand(event.detail.id));

const dialog: FacetDialog = document.createElement('facet-dialog');
export const elements: LitElement[] = [dialog, tree];
dialog.layout = 'wizard';
dialog.values = { size: 1 };
dialog.addEventListener('facet-apply', (event: Facet.FacetApplyEvent) => {
  const { values, changed }: { values: Facet.DialogValues; changed: string[] } = event.detail;
  event.waitUntil(Promise.resolve([values, changed]));
});
dialog.addEventListener('facet-dismiss', (event: Facet.FacetDismissEvent) => dialog.close(event.detail.action));
dialog.addEventListener('facet-open', (event: Facet.FacetOpenEvent) => event.detail);
dialog.addEventListener('facet-close', (event: Facet.FacetCloseEvent) => (dialog.values = event.detail.values));
dialog.addEventListener('facet-page-change', (event: Facet.FacetPageChangeEvent) => (dialog.page = event.detail.page));

// Numbers

class Even extends NumberPolicy {
  override unit(): number {
    return 2;
  }
  protected override unitJump(): number {
    return super.unitJump() * NumberPolicy.UNIT_JUMP_DEFAULT;
  }
  protected override reverseIncrements(): boolean {
    return super.reverseIncrements();
  }
  protected override debug(): boolean {
    return false;
  }
  override validValue(existing: number, proposed: number): number {
    return super.validValue(existing, proposed);
  }
}
const plain: Facet.NumberPolicyOptions = { format: NumberPolicy.FORMAT_DECIMALS_2, canCycle: () => true };
const ticked: Facet.TickedOptions = { ...plain, snapType: NumberPolicy.Ticked.SNAP_TICKS };
const variable: Facet.ValueVariableOptions = { ...ticked, currentValue: () => 1 };
export const policies: [NumberPolicy.Ticked, NumberPolicy.ValueVariable] = [
  new NumberPolicy.Ticked(0, 1, ticked),
  new NumberPolicy.ValueVariable(0, 1, variable),
];
spinner.policy = new Even(0, 8, plain);

class Doubling extends SpinnerNumberModel {
  override getNextValue(): number | null {
    return this.getValue() * 2;
  }
  touch(): void {
    this.fireStateChanged();
  }
}
const limit: Facet.Bound = { compareTo: (other) => 8 - Number(other) } satisfies Facet.Comparable;
const model = new Doubling(1, null, limit, 1);
const listener: Facet.ChangeListener<Doubling> = ({ source }: Facet.ChangeEvent<Doubling>) => source.getNumber();
model.addChangeListener(listener)();
const stored: Facet.SpinnerNumberModelJSON = model.toJSON();
spinner.model = SpinnerNumberModel.fromJSON(stored);
const options: Facet.NumberTextOptions = { locale: 'de', hex: false };
export const parsed: Facet.ParseResult = Facet.parseNumber(Facet.formatNumber(1, options), options);

// Dialogs

class Page extends Contenter<Node> {
  title(): string {
    return 'Page';
  }
  newContentRoot(previous?: ContentRoot<Node>): ContentRoot<Node> {
    return previous ?? new ContentRoot<Node>(this.title()).attachFacet(spinner, (area) => area.title);
  }
  override applyChanges(): Promise<void> {
    return Promise.resolve(this.notify());
  }
  override preferredSize(): Facet.Size | null {
    return null;
  }
  override hostClosing(action: string): void {
    super.hostClosing(action);
  }
}
/** A contenter need not extend the class. */
export const likePage = (members: { [Key in keyof Contenter<Node>]: Contenter<Node>[Key] }): Contenter<Node> => members;

class TextSurface extends DialogSurface<string> {
  protected attachPageFacet(page: Area<string>): void {
    page.attachFacet(page.title);
  }
  protected attachSurfaceRootFacets(root: Area<string>): void {
    root.attachFacet('');
  }
  protected newControlButtons(triggers: Facet.DialogTrigger[]): string {
    return triggers.map(({ title }) => title).join();
  }
  protected override newExtras(root: Area<string>): string | null {
    return super.newExtras(root);
  }
  protected override persistBoundsState(): boolean {
    return super.persistBoundsState();
  }
  protected override stateKey(): string | null {
    return super.stateKey();
  }
  protected override actions(): DialogSurface.DialogActions {
    return super.actions();
  }
  protected override isWizard(): boolean {
    return super.isWizard();
  }
  protected override applyContents(): boolean | PromiseLike<unknown> {
    return super.applyContents();
  }
  protected override newPageTreeNodes(pages: Area<string>[]): Facet.PageTreeNode<string>[] {
    return pages.map((page) => DialogSurface.newPageTreeNode(page));
  }
}
const storage: Facet.StateStorage = localStorage;
const app: Facet.DialogApp = { values: new Facet.AppValues({}, storage) };
const host: Facet.DialogHost<string> = {
  setTitle: (title) => console.log(title),
  setLayout: ({ buttons }: Facet.DialogLayout<string>) => console.log(buttons),
  launch: ({ x }: Facet.Bounds) => console.log(x),
  dismiss: () => null,
};
export const problem: Facet.DialogProblem | null = new TextSurface(
  app,
  host,
  'Title',
  new DialogActions('ok', { action: 'help', title: 'Help' }),
  [],
).problem();

class Surface extends FacetDialogSurface {
  protected override newContentPages(contents: readonly Contenter<Node>[], roots: ContentRoot<Node>[]): Area<Node>[] {
    return super.newContentPages(contents, roots);
  }
  protected override attachPageFacet(page: Area<Node>): void {
    super.attachPageFacet(page);
  }
  protected override newPagesTreeView(nodes: Facet.PageTreeNode<Node>[]): Area<Node> {
    return super.newPagesTreeView(nodes);
  }
  protected override attachSurfaceRootFacets(root: Area<Node>): void {
    super.attachSurfaceRootFacets(root);
  }
  protected override newControlButtons(triggers: Facet.DialogTrigger[]): Node {
    return super.newControlButtons(triggers);
  }
  protected override mayDismiss(action: string, source: unknown): boolean {
    return super.mayDismiss(action, source);
  }
  protected override wasDismissed(action: string): void {
    super.wasDismissed(action);
  }
}
export const action: Promise<string> = new Surface(null, dialog, 'Title', DialogActions.WIZARD, [new Page()]).launch({
  page: 'Page',
});

// Documents

class Note extends Facet.TextContenter<Node> {
  protected override newContentViewable(source: Facet.FileSource): ViewableFrame<string> {
    return super.newContentViewable(source);
  }
  protected override newContentViewers(frame: ViewableFrame<string>): Facet.Viewers<Node> {
    const arrangement: Facet.Arrangement = 'row';
    return new Area<Node>('Both', [new Facet.Viewer<Node, string>('Text', frame).attachFacet(tree)], arrangement);
  }
  protected override newContentRootTitle(frame: ViewableFrame<string>): string {
    return frame.title;
  }
  protected override lazyContentRootElements(root: Facet.ViewerRoot<Node>): readonly Facet.DocumentCommand[] {
    return [{ title: 'Release', run: () => root.release() }];
  }
  protected override newViewableContentRoot(source: Facet.FileSource, faceted: boolean): Facet.ViewerRoot<Node> | null {
    return super.newViewableContentRoot(source, faceted);
  }
  protected override newAppContentRoot(title: string, viewers: Area<Node>[]): Facet.ViewerRoot<Node> {
    return super.newAppContentRoot(title, viewers);
  }
  protected override attachContentRootFacets(root: Facet.ViewerRoot<Node>): void {
    super.attachContentRootFacets(root);
  }
  override saveToSink(sink: Facet.FileSink): Promise<void> {
    return super.saveToSink(sink);
  }
}
export class Blank extends Facet.ViewerContenter.ContentSource<string> {
  newContent(): string {
    return '';
  }
}
const edit: Facet.ContentEdit<number> = { apply: (count) => count + 1, revert: (count) => count - 1 };
const frame = new ViewableFrame('Count', 0);
frame.edit(edit);
export const selection: Facet.ViewSelection = frame.selection;
const format: Facet.TextFormat = { encoding: 'utf-16le', bom: true, guessed: false };
export const text: string = Facet.readText(Facet.writeText('a', format), { name: 'a.txt', maxBytes: 9 }).text;
export const failure: RangeError = new Facet.TextFileError('Binary', 'binary');

const workspace: FacetWorkspace = document.createElement('facet-workspace');
const specifier: Facet.FileSpecifier = { description: 'Text', extensions: ['txt'], mediaType: 'text/plain' };
workspace.types = [{ ...specifier, open: (file) => new Note(file) } satisfies Facet.DocumentType<Node>];
export const opened: Promise<WorkspaceDocument | null> = workspace.open(new File([], 'a.txt'));
workspace.addEventListener('facet-document-change', (event: Facet.FacetDocumentChangeEvent) =>
  workspace.save(event.detail.document),
);

// Languages and frameworks

const matches: Facet.PluralMessage = { one: 'One', other: '{count}' };
Facet.registerTranslation('en', { matches });
export const isTag: boolean = isFacetElement('facet-spinner');
export const App = () => (
  <Wrappers.FacetDialog heading="Title" open onFacetApply={(event) => event.detail.values.size}>
    <Wrappers.FacetPage label="Page">
      <Wrappers.FacetSpinner model={model} onInput={(event) => event.target.value} />
      <Wrappers.FacetSlider value={1} policy={policies[0]} />
      <Wrappers.FacetPageTree nodes={nodes} onFacetSelect={(event) => event.detail.id} />
      <Wrappers.FacetWorkspace types={workspace.types} />
      <facet-spinner label="Direct" max={9} />
    </Wrappers.FacetPage>
  </Wrappers.FacetDialog>
);

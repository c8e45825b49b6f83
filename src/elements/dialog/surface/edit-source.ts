import type { Contenter } from '../../../model/dialogs/contenter.js';
import type { Edits } from '../../../model/edits/edits.js';
import type { PageStage } from '../views/page-stage.js';

/** What a source tells the surface that shows it. */
export interface SourceListener {
  /** The pages are others now, or differently named or nested. */
  restructured(): void;
  /** The draft has been brought up to date. */
  changed(): void;
  /** Cancel has put the values back. */
  discarded(): void;
}

/** Whatever supplies a dialog with contenters over a draft: markup, or a settings schema. */
export interface EditSource extends Edits {
  /** Whether the user is typing text that its component has yet to pass on. */
  readonly isTypingHeldText: boolean;
  /** Whether some typed text has not reached the values yet, be its field in use or just left. */
  readonly awaitsText: boolean;
  readonly stage: PageStage;
  /** The content that is in no page. It answers for all edits: it is changed if any is, and reverses them all. */
  readonly common: Contenter<Node>;
  /** In the order of the tree. */
  readonly pages: readonly Contenter<Node>[];
  parentOf(page: Contenter<Node>): Contenter<Node> | null;
  listen(listener: SourceListener): void;
  /** Opening takes the values as they stand. */
  setOpen(open: boolean): void;
  /** Acts once a component has passed on the text of a field that has just been left, or has had time to. */
  afterLateText(act: () => void): void;
  /** The complaints against controls that have nowhere to show them. */
  unmarkedComplaints(): string[];
  /** Reads these pages, or all, with whatever in them had been left unbuilt. */
  readWhole(pages?: readonly Contenter<Node>[]): void;
  /** Whether the app, a validator or a server has something against a control of this page. */
  hasRefusal(page: Contenter<Node>): boolean;
  /** What stands beside the buttons. */
  readonly tools?: Node;
  /** One of the pages that is left out of the tree. */
  readonly unlisted?: Contenter<Node>;
  /** The default actions of a dialog that opens and closes. */
  readonly usualActions?: string;
}

export { Area, ContentRoot, type Arrangement } from './shared/area.js';
export type { ChangeEvent, ChangeListener } from './shared/change-notifier.js';

export type { Bound, Comparable } from './numbers/bound.js';
export { formatNumber, type NumberTextOptions } from './numbers/format.js';
export {
  NumberPolicy,
  type NumberPolicyOptions,
  type TickedOptions,
  type ValueVariableOptions,
} from './numbers/number-policy.js';
export { parseNumber, type ParseResult } from './numbers/parse.js';
export { SpinnerNumberModel, type SpinnerNumberModelJSON } from './numbers/spinner-number-model.js';

export { formatShortcut } from './shortcuts/format.js';
export { matchesShortcut } from './shortcuts/match.js';

export { AppValues, type DialogApp, type StateStorage } from './dialogs/app-values.js';
export type { Bounds, Size } from './dialogs/bounds.js';
export { Contenter } from './dialogs/contenter.js';
export { DialogActions, type DialogTrigger } from './dialogs/dialog-actions.js';
export type { PageTreeNode } from './dialogs/dialog-structure.js';
export type { DialogHost, DialogLayout } from './dialogs/dialog-host.js';
export { DialogSurface, type DialogProblem } from './dialogs/dialog-surface.js';

export type { TreeNode } from './tree/tree-rows.js';

export type { FileSink, FileSource, FileSpecifier } from './documents/files.js';
export { TextContenter } from './documents/text-contenter.js';
export { readText, writeText } from './documents/text-file.js';
export { TextFileError, type TextFormat } from './documents/text-format.js';
export { ViewableFrame, type ContentEdit, type ViewSelection } from './documents/viewable-frame.js';
export { Viewer, ViewerRoot, type DocumentCommand } from './documents/viewer-areas.js';
export { ViewerContenter, type Viewers } from './documents/viewer-contenter.js';
export type { DocumentType } from './documents/workspace-model.js';

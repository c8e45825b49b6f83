import '../../index.js';
import * as dialog from './entries/dialog.js';
import * as fields from './entries/fields.js';
import * as pageTree from './entries/page-tree.js';
import * as rangeSlider from './entries/range-slider.js';
import * as shortcut from './entries/shortcut.js';
import * as slider from './entries/slider.js';
import * as spinner from './entries/spinner.js';
import * as workspace from './entries/workspace.js';

// Using any of these registers every tag of the root entry. A bundler would skip this module if it only re-exported.
export const FacetDialog = dialog.FacetDialog;
export const FacetPage = dialog.FacetPage;
export const FacetValue = dialog.FacetValue;
export const FacetField = fields.FacetField;
export const FacetGroup = fields.FacetGroup;
export const FacetPageTree = pageTree.FacetPageTree;
export const FacetRangeSlider = rangeSlider.FacetRangeSlider;
export const FacetShortcut = shortcut.FacetShortcut;
export const FacetSlider = slider.FacetSlider;
export const FacetSpinner = spinner.FacetSpinner;
export const FacetWorkspace = workspace.FacetWorkspace;

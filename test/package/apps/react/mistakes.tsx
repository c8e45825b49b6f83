import { FacetDialog, FacetSpinner } from 'facet-elements/react';

export const mistakes = [
  // @ts-expect-error a misspelt property
  <FacetSpinner decimal={2} />,
  // @ts-expect-error a wrong type
  <FacetSpinner snap="yes" />,
  // @ts-expect-error no such layout
  <FacetDialog layout="grid" />,
  // @ts-expect-error a read-only property
  <FacetDialog dirty />,
  // @ts-expect-error not in this event's detail
  <FacetDialog onFacetApply={(event) => event.detail.action} />,
  // @ts-expect-error a misspelt property on the tag itself
  <facet-spinner decimal={2} />,
  // @ts-expect-error a wrong type on the tag itself
  <facet-slider max={true} />,
];

export const typed = [
  // @ts-expect-error a wrong type among typed values
  <FacetDialog<{ size: number }> appliedValues={{ size: 'large' }} />,
  // @ts-expect-error not among the typed values
  <FacetDialog<{ size: number }> onFacetApply={(event) => event.detail.values.sise} />,
  // Without a type, `values` says nothing of what an event holds.
  <FacetDialog values={{ size: 1 }} onFacetApply={(event) => event.detail.values.other} />,
];

import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'facet-elements';

@Component({
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<facet-dialog #dialog (facet-apply)="($event.detail.action)" (click)="dialog.shwo()" />`,
})
export class Mistakes {}

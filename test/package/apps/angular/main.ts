import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { FacetValueAccessor } from 'facet-elements/angular';
import 'facet-elements/dialog';
import 'facet-elements/settings';

@Component({
  selector: '#app',
  imports: [FormsModule, ReactiveFormsModule, FacetValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <output id="state">{{ json({ gain: gain.value, title, muted, size, applied }) }}</output>
    <output id="form">{{
      json({ errors: keys(gain.errors ?? {}), touched: gain.touched, level, note, edited, shortcut })
    }}</output>
    <button id="set" (click)="gain.setValue(7)">Set</button>
    <button id="open" (click)="open.set(true)">Open</button>
    <button id="lower" (click)="max = 5">Lower</button>
    <button id="disable" (click)="gain.disable()">Disable</button>
    <button id="create" (click)="shown = true">Create</button>
    @if (shown) {
      <facet-dialog heading="New" open (facet-close)="shown = false"><input [(ngModel)]="note" /></facet-dialog>
    }
    <button id="prefs" (click)="hasSettings = true">Preferences</button>
    @if (hasSettings) {
      <facet-settings open [schema]="schema" (facet-edit)="edited = $event.detail.paths.join()">
        <facet-page label="Sync"><facet-setting [path]="['folder']" /></facet-page>
      </facet-settings>
    }
    <facet-slider label="Level" [(ngModel)]="level" />
    <facet-shortcut label="Keys" [(ngModel)]="shortcut" />
    <facet-dialog
      heading="Settings"
      [open]="open()"
      (facet-close)="open.set(false)"
      (facet-apply)="applied = $event.detail.changed.length"
    >
      <facet-page label="General">
        <facet-spinner name="gain" label="Gain" step="any" [max]="max" [formControl]="gain" />
        <input id="title" [(ngModel)]="title" />
        <input id="muted" type="checkbox" [(ngModel)]="muted" />
        <input id="s" type="radio" name="size" value="s" [(ngModel)]="size" />
        <input id="l" type="radio" name="size" value="l" [(ngModel)]="size" />
        <button id="add" (click)="pages.push('Page ' + pages.length)">Add</button>
        <button id="remove" (click)="pages.shift()">Remove</button>
      </facet-page>
      @for (label of pages; track label) {
        <facet-page [label]="label"><input [(ngModel)]="note" /></facet-page>
      }
    </facet-dialog>
  `,
})
class App {
  schema = { properties: { folder: { type: 'string' } } };
  edited = '';
  hasSettings = false;
  gain = new FormControl<number | null>(1);
  title = 'a';
  muted = false;
  size = 's';
  applied = 0;
  level = 3;
  shortcut = 'F2';
  note = 'kept';
  shown = false;
  max = 10;
  pages: string[] = [];
  open = signal(false);
  json = JSON.stringify;
  keys = Object.keys;
}

bootstrapApplication(App);

import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { wellFormedLocale } from '../../../model/shared/locale.js';
import type { AllStrings } from './strings.js';
import { translations } from './translations.js';
import { warnUnusable } from '../base/warn.js';

let langObserver: MutationObserver | undefined;
let observedRoots = new WeakSet<Node>();
const connected = new Set<() => void>();

function watchLang(root: Node): void {
  if (observedRoots.has(root)) return;
  observedRoots.add(root);
  langObserver ??= new MutationObserver(() => connected.forEach((refresh) => refresh()));
  langObserver.observe(root, { attributeFilter: ['lang'], subtree: true });
}

function nearestLang(element: Element): string | null {
  const root = element.getRootNode();
  if (element.isConnected) watchLang(root);
  const holder = element.closest('[lang]');
  const host = root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && (root as Partial<ShadowRoot>).host;
  return holder ? holder.getAttribute('lang') : host ? nearestLang(host) : null;
}

/** An element's locale and strings: by its `locale`, else the nearest `lang`, else the browser's. */
export class Localizer implements ReactiveController {
  readonly #host: ReactiveElement & { locale?: string | null };
  readonly #changed: () => void;
  #lang?: string | null;
  readonly #refresh = (): void => {
    this.#lang = undefined;
    this.#changed();
  };

  constructor(host: ReactiveElement, changed = (): void => host.requestUpdate()) {
    this.#host = host;
    this.#changed = changed;
    host.addController(this);
  }

  get locale(): string {
    if (this.#lang === undefined) this.#lang = nearestLang(this.#host);
    return (
      wellFormedLocale(this.#host.locale) ??
      wellFormedLocale(this.#lang) ??
      wellFormedLocale(navigator.language) ??
      'en'
    );
  }

  /** The string for `key`; `english` is the section of the table that it is in. */
  say<Key extends keyof AllStrings>(english: Pick<AllStrings, Key>, key: Key, ...values: (string | number)[]): string {
    let tag = this.locale.toLowerCase();
    while (tag && !translations.tables.get(tag)?.[key]) tag = tag.replace(/-?[^-]*$/, '');
    const message: AllStrings[keyof AllStrings] = translations.tables.get(tag || 'en')?.[key] ?? english[key];
    const text =
      typeof message === 'string'
        ? message
        : (message[new Intl.PluralRules(wellFormedLocale(tag) ?? 'en').select(Number(values[0]))] ?? message.other);
    return !values.length
      ? text
      : text.replace(
          /{(\d|count)}/g,
          (_, index: string) => values[Number(index) || 0]?.toLocaleString(this.locale) ?? '',
        );
  }

  hostConnected(): void {
    connected.add(this.#refresh);
    translations.listeners.add(this.#refresh);
    this.#refresh();
  }

  hostUpdated(): void {
    const { locale } = this.#host;
    if (locale && !wellFormedLocale(locale)) warnUnusable(this.#host, 'locale', locale);
  }

  hostDisconnected(): void {
    connected.delete(this.#refresh);
    translations.listeners.delete(this.#refresh);
    if (connected.size) return;
    langObserver?.disconnect();
    observedRoots = new WeakSet();
  }
}

import { stopAll } from '../core/listen.js';
import { applyOptions, diffOptions } from '../core/options.js';
import {
  type Declaration,
  eventOf,
  type Host,
  isCallback,
  type Values,
  type View,
} from './declaration.js';
import { readText } from './read-text.js';
import { stylePage } from './sheets.js';
import { checkColors, misspeltAttributes } from './silent-mistakes.js';

/** A view that takes whatever it is given: it reports a wrong value, and goes on with the others. */
export interface Run {
  view: View;
  /** Takes all the options, and passes on those that have changed. */
  update(values: Values): void;
  stop(): void;
}

/** An element's code, which may come later than the element. */
export interface Code {
  declaration: Declaration<never>;
  run(host: Host, values: Values, report: (error: unknown) => void): Run;
}

function run(
  declaration: Declaration,
  host: Host,
  initial: Values,
  report: (error: unknown) => void,
): Run {
  const { name: scope, rules, pageStyles = [] } = declaration;
  const callbacks = Object.fromEntries(
    Object.keys(rules)
      .filter(isCallback)
      .map((name) => {
        const type = eventOf(name);
        return [
          name,
          type === 'error' ? report : (detail: unknown) => void host.emit(type, detail),
        ];
      }),
  );
  let given = initial;
  const applied: Values = {};

  /** The changes that the rules accept, with their text read. */
  function check(changes: Values): Values {
    const checked: Values = {};
    for (const [name, raw] of Object.entries(changes)) {
      try {
        const value = typeof raw === 'string' ? readText(scope, name, rules[name], raw) : raw;
        applyOptions(scope, rules, { [name]: value });
        checkColors(scope, name, value);
        checked[name] = value;
      } catch (error) {
        report(error);
      }
    }
    return checked;
  }

  /** For what only a controller can refuse, such as a selector that finds nothing. */
  function applyOneByOne(changes: Values, refusal: unknown): void {
    const errors: unknown[] = [];
    for (const [name, value] of Object.entries(changes)) {
      try {
        view.setOptions({ [name]: value });
        applied[name] = value;
      } catch (error) {
        view.setOptions({ [name]: applied[name] });
        errors.push(error);
      }
    }
    // Options may be wrong only together.
    for (const error of errors.length ? errors : [refusal]) report(error);
  }

  function start(options: Values): View {
    host.root.replaceChildren(host.element.ownerDocument.createElement('slot'));
    return declaration.start(host, { ...options, ...callbacks });
  }

  const unstyle = stopAll(...pageStyles.map((text) => stylePage(host.element.ownerDocument, text)));
  const attributes = Object.keys(rules).filter((name) => !isCallback(name));
  for (const error of misspeltAttributes(scope, host.element, attributes, initial)) report(error);
  const first = check(initial);
  let view: View;
  try {
    view = start(first);
    Object.assign(applied, first);
  } catch (refusal) {
    view = start({});
    applyOneByOne(first, refusal);
  }

  return {
    view,
    update(values) {
      const changed = diffOptions(given, values);
      given = values;
      if (!changed) return;
      const changes = check(changed);
      try {
        view.setOptions(changes);
        Object.assign(applied, changes);
      } catch (refusal) {
        view.setOptions(Object.fromEntries(Object.keys(changes).map((key) => [key, applied[key]])));
        applyOneByOne(changes, refusal);
      }
    },
    stop: stopAll(() => view.destroy(), unstyle),
  };
}

export function declareElement<Options>(declaration: Declaration<Options>): Code {
  return { declaration, run: (...parts) => run(declaration as Declaration, ...parts) };
}

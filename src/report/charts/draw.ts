import { logger, parse, resetSVGDefIds, View, Warn } from 'vega';
import { compile } from 'vega-lite';
import { digest } from '../../support/hash.ts';
import type { Chart } from '../blocks.ts';

/** Marks whose description becomes a tooltip, which in SVG is a child element. */
const DESCRIBED_MARK = /<path aria-label="([^"]*)"([^>]*?)\/>/g;

/** Draws a chart without a browser. */
export async function drawSvg({ name, spec }: Chart, warn: (message: string) => void = () => {}): Promise<string> {
  const log = logger(Warn, undefined, (_method, _level, input) => warn([...input].join(' ')));
  resetSVGDefIds();
  const view = new View(parse(compile(spec, { logger: log }).spec), { renderer: 'none', logger: log });
  const svg = await view.toSVG();
  view.finalize();
  return (
    svg
      .replace(DESCRIBED_MARK, '<path aria-label="$1"$2><title>$1</title></path>')
      // Several drawings share one page, and so one space of ids.
      .replace(/(id="|url\(#)(gradient_\d+|clip\d+)/g, `$1$2-${digest(name).slice(0, 6)}`)
      .replace(/<g class="mark-text role-mark/g, '<g pointer-events="none" class="mark-text role-mark')
  );
}

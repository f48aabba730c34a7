import { sharedIntegers } from '../matrix.ts';
import { intern, type Tree } from './corpus.ts';
import { START, type Trees } from './structure.ts';

/** Writes each tree as the rules that derive its tags. */
export function deriveTrees(trees: readonly Tree[]): Trees {
  const symbols = new Map<string, number>([['', START]]);
  const rules = new Map<string, number>();
  const derivations: number[] = [];
  const starts = [0];
  // A tag and a phrase of the same name are different symbols.
  const symbolOf = ({ label, children }: Tree): number => intern(symbols, children.length > 0 ? label : `(${label})`);
  function expand(node: Tree): void {
    if (node.children.length === 0) return;
    derivations.push(intern(rules, [node, ...node.children].map(symbolOf).join()));
    node.children.forEach(expand);
  }
  for (const tree of trees) {
    expand({ label: '', children: [tree] });
    starts.push(derivations.length);
  }
  return {
    kind: 'trees',
    starts: sharedIntegers(starts),
    derivations: sharedIntegers(derivations),
    rules: [...rules.keys()].map((rule) => rule.split(',').map(Number)),
  };
}

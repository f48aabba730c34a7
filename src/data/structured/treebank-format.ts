import { errorAt, quote } from '../../support/errors.ts';
import { eachLine } from '../formats/text.ts';
import { TextBuilder, type Tokens, type Tree } from './corpus.ts';

interface OpenNode {
  readonly line: number;
  readonly children: Tree[];
  label?: string;
  word?: string;
  /** It has had a child, even if only an empty element. */
  isPhrase?: boolean;
}

/** Trees are walked by recursion. */
const DEEPEST = 1000;

/** NP-SBJ-1 and NP=2 are NP. */
function category(label: string): string {
  return label.replace(/(?<=.)[-=|].*/, '');
}

/** Penn Treebank brackets. Function labels, empty elements and an unlabelled outer bracket are dropped. */
export async function readTreebank(path: string): Promise<Tokens> {
  const builder = new TextBuilder();
  const trees: Tree[] = [];
  const open: OpenNode[] = [];

  function close({ label, word, children, isPhrase }: OpenNode, line: number): Tree | undefined {
    if (word !== undefined && label !== undefined) {
      if (label === '-NONE-') return undefined;
      builder.addToken([word], label);
      return { label, children };
    }
    if (!isPhrase) throw errorAt(path, line, 'this bracket holds no word; write a token as (TAG word)');
    if (label === undefined && children.length <= 1) return children[0];
    return children.length > 0 ? { label: category(label ?? 'ROOT'), children } : undefined;
  }

  function take(token: string, line: number): void {
    const node = open.at(-1);
    if (token === '(' && node?.word === undefined) {
      if (node) node.isPhrase = true;
      if (open.push({ line, children: [] }) > DEEPEST)
        throw errorAt(path, line, `more than ${DEEPEST} brackets are open; close each tree before the next`);
    } else if (token === ')' && node) {
      const tree = close(node, line);
      open.pop();
      if (tree) (open.at(-1)?.children ?? trees).push(tree);
      if (open.length === 0) builder.endSequence();
    } else if (!node || node.isPhrase || node.word !== undefined)
      throw errorAt(path, line, `${quote(token)} is out of place; check the brackets, and write a token as (TAG word)`);
    else node[node.label === undefined ? 'label' : 'word'] = token;
  }

  await eachLine(path, (text, line) => {
    // The Treebank's copyright banner, and comments between trees.
    if (text.startsWith('*x*') || (open.length === 0 && text.startsWith('#'))) return;
    for (const token of text.match(/[()]|[^ \t()]+/g) ?? []) take(token, line);
  });
  if (open.length > 0) throw errorAt(path, open[0].line, 'the tree that starts here never ends; close its brackets');
  return builder.finish(trees);
}

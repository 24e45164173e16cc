import ts from 'typescript';
import { expect, test } from 'vitest';
import { entries, fileOf } from './entries.js';

const declarationsOf = (entry) => fileOf(entry).replace(/\.js$/, '.d.ts');
const program = ts.createProgram(entries.map(declarationsOf), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();

/** Our own public members of a type: not those of `Error`, or of a framework. */
function membersOf(type) {
  const isPublic = ({ name, declarations: [first] = [] }) =>
    /^[a-z]/i.test(name) &&
    first &&
    !program.isSourceFileDefaultLibrary(first.getSourceFile()) &&
    !first.getSourceFile().fileName.includes('/node_modules/') &&
    !(ts.getCombinedModifierFlags(first) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const names = type.isUnion()
    ? []
    : type
        .getProperties()
        .filter(isPublic)
        .map(({ name }) => name);
  return names.sort();
}

function describeExport(exported) {
  const isAlias = exported.flags & ts.SymbolFlags.Alias;
  const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
  const isValue = symbol.flags & ts.SymbolFlags.Value;
  const members = [];
  if (symbol.flags & ts.SymbolFlags.Class)
    members.push(...membersOf(checker.getTypeOfSymbol(symbol)).map((name) => `static ${name}`));
  if (symbol.flags & ts.SymbolFlags.Type)
    members.push(...membersOf(checker.getDeclaredTypeOfSymbol(symbol)));
  return `${isValue ? '' : 'type '}${exported.name}${members.length ? `: ${members.join(', ')}` : ''}`;
}

test.each(entries)(
  'the values, types and members of limner/%s are those on record',
  async (entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(entry)));
    const lines = checker.getExportsOfModule(module).map(describeExport).sort();
    await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`exports/${entry}.txt`);
  },
);

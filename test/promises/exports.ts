import { join } from "node:path";
import ts from "typescript";

/** Each export that a build declares, with the fields of those that are object types. */
export function declaredExports(checkout) {
  const path = join(checkout, "dist/types/index.d.ts");
  const program = ts.createProgram([path], {
    module: ts.ModuleKind.NodeNext,
    lib: ["lib.es5.d.ts"],
    types: [],
  });
  const checker = program.getTypeChecker();
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  return symbols.flatMap((symbol) => {
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    const fields = type.isUnion() ? [] : type.getProperties();
    return [symbol.name, ...fields.map(({ name }) => `${symbol.name}.${name}`)];
  });
}

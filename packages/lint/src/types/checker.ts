// TypeScript is not imported: the parser hands over the user's own checker, whatever its version.
import type { ParserServicesWithTypeInformation, TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Signature, Type, TypeChecker, TypeReference } from 'typescript';

type BuiltIn = 'any' | 'unknown' | 'never' | 'void' | 'undefined';

export function has(type: Type | undefined, ...names: string[]): boolean {
  return names.every((name) => type?.getProperty(name));
}

export function isBuiltIn(type: Type | undefined, ...names: BuiltIn[]): boolean {
  // Older checkers have no `getUnknownType`, and the numbers of the flags differ between versions.
  return names.some((name) => name === (type as { intrinsicName?: string } | undefined)?.intrinsicName);
}

/** Answers questions about the types in one file. */
export class Types {
  readonly checker: TypeChecker;
  readonly #services: ParserServicesWithTypeInformation;

  constructor({ id, filename, sourceCode }: TSESLint.RuleContext<string, []>) {
    const services = sourceCode.parserServices;
    if (!services?.program) {
      throw new Error(
        `${id} needs type information, and ${filename} has none: use typescript-eslint's parser with ` +
          'parserOptions.projectService, or turn the rule off for this file',
      );
    }
    this.#services = services as ParserServicesWithTypeInformation;
    this.checker = services.program.getTypeChecker();
  }

  of(node: TSESTree.Node): Type {
    return this.#services.getTypeAtLocation(node);
  }

  /** What the place of `node` asks for. */
  expectedAt(node: TSESTree.Node): Type | undefined {
    return this.checker.getContextualType(this.#services.esTreeNodeToTSNodeMap.get(node) as never);
  }

  /** The function that declares `signature`, if it is in this file. */
  nodeOf({ declaration }: Signature): TSESTree.Node | undefined {
    return declaration && this.#services.tsNodeToESTreeNodeMap.get(declaration as never);
  }

  /** The members of a union, or the type itself. A type parameter stands for its constraint. */
  members(type: Type | undefined): Type[] {
    const known = type && (this.checker.getBaseConstraintOfType(type) ?? type);
    return known?.isUnion() ? known.types : known ? [known] : [];
  }

  awaited(type: Type): Type {
    return this.checker.getAwaitedType(type) ?? type;
  }

  /** The members of what awaiting `type` gives. */
  settled(type: Type): Type[] {
    return this.members(this.awaited(type));
  }

  signatures(type: Type | undefined): Signature[] {
    return this.members(type).flatMap((member) => member.getCallSignatures());
  }

  field(type: Type, name: string): Type | undefined {
    const symbol = type.getProperty(name);
    return symbol && this.checker.getTypeOfSymbol(symbol);
  }

  /** The elements of an array, or what an iterator yields. */
  elements(type: Type): Type[] {
    const yielded = has(type, 'next') ? (type as TypeReference).typeArguments?.[0] : undefined;
    return this.members(type.getNumberIndexType() ?? yielded);
  }

  isString(type: Type): boolean {
    const { checker } = this;
    const isAnything = checker.isTypeAssignableTo(type, checker.getNumberType());
    return !isAnything && checker.isTypeAssignableTo(type, checker.getStringType());
  }
}

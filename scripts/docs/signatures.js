// Prints a declaration as a caller sees it: types and doc comments, with no implementation.

const sourceOf = (module, node) => (node ? module.text.slice(node.start, node.end) : '');

/** A destructured parameter has no name, so it takes the last word of its type: `props`, `state`. */
function parameter(module, node) {
  const { left = node.parameter ?? node, right } = node;
  const type = sourceOf(module, left.typeAnnotation);
  const lastWord = /([A-Z][a-z]+)(?:<.*)?$/s.exec(type)?.[1].toLowerCase();
  const name = left.type === 'ObjectPattern' ? (lastWord ?? 'options') : left.name;
  if (!name) return sourceOf(module, node);
  return `${name}${right || left.optional ? '?' : ''}${type || `: ${typeof right.value}`}`;
}

function parameters(module, { typeParameters, params }) {
  const list = params.map((node) => parameter(module, node));
  return `${sourceOf(module, typeParameters)}(${list.join(', ')})`;
}

/** A curried function may state its types only on the arrow function that it returns. */
function returnType(module, node) {
  const returned = node.body?.body.at(-1)?.argument;
  if (node.returnType || !returned?.returnType) return sourceOf(module, node.returnType);
  return `: ${parameters(module, returned)} => ${sourceOf(module, returned.returnType.typeAnnotation)}`;
}

const callSignature = (module, node) => parameters(module, node) + returnType(module, node);

function classMember(module, member, previousEnd) {
  if (member.key.type === 'PrivateIdentifier' || member.accessibility === 'private') return '';
  const comment = module.text.slice(previousEnd, member.start).trim();
  const head = module.text.slice(member.start, member.key.end).replace('override ', '');
  if (member.type === 'MethodDefinition') {
    return `${comment}\n${head}${callSignature(module, member.value)};`;
  }
  const type = sourceOf(module, member.typeAnnotation) || `: ${sourceOf(module, member.value)}`;
  return `${comment}\n${head}${member.optional ? '?' : ''}${type};`;
}

function classSignature(module, { start, body }) {
  const members = body.body.map((member, index) =>
    classMember(module, member, body.body[index - 1]?.end ?? body.start + 1).trim(),
  );
  return `${module.text.slice(start, body.start)}{\n${members.filter(Boolean).join('\n')}\n}`;
}

/** The TypeScript for a declaration. Empty for a constant whose type is not written out. */
export function signatureOf({ name, module, node }) {
  switch (node.type) {
    case 'FunctionDeclaration':
      return `function ${name}${callSignature(module, node)};`;
    case 'ClassDeclaration':
      return classSignature(module, node);
    case 'VariableDeclaration': {
      const { id, init } = node.declarations[0];
      if (id.typeAnnotation) return `const ${sourceOf(module, id)};`;
      if (init.callee?.name === 'createContext') {
        return `const ${name}: Context${sourceOf(module, init.typeArguments)};`;
      }
      const isList = init.type === 'TSAsExpression' && init.expression.type === 'ArrayExpression';
      return isList ? `const ${name} = ${sourceOf(module, init)};` : '';
    }
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return sourceOf(module, node)
        .replaceAll(/^ *\/\/.*\n/gm, '')
        .replaceAll(/^ *\/\*\* @internal.*\n.*\n/gm, '');
    default:
      return '';
  }
}

/** The capitalised names in a signature, outside its comments and strings. */
export function namesIn(signature) {
  const code = signature.replaceAll(/\/\*.*?\*\/|'[^'\n]*'/gs, '');
  return [...new Set(code.match(/(?<![.\w])[A-Z]\w*/g))];
}

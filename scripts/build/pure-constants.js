// A bundler keeps a top-level call, spread or template unless it is told that nothing else depends on
// it. With many source files in one chunk, each user's bundle would then hold the constants of all.
// No constant of the library has an effect, so this tells the bundler so for each.

const PURE = '/* @__PURE__ */'

/** Whether a bundler sees for itself that the expression has no effect. */
const isInert = (node) => {
  switch (node.type) {
    case 'Literal':
    case 'Identifier':
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return true
    case 'UnaryExpression':
      return node.argument.type === 'Literal'
    case 'ArrayExpression':
      return node.elements.every(isInert)
    case 'ObjectExpression':
      return node.properties.every(
        (property) => property.type === 'Property' && !property.computed && isInert(property.value),
      )
    default:
      return false
  }
}

/** `name(…)`, `Object.freeze(…)` or `new Set(…)`, with arguments that have no effect. */
const isPlainCall = ({ type, callee, arguments: args }) =>
  (type === 'CallExpression' || type === 'NewExpression') &&
  isInert(callee.type === 'MemberExpression' ? callee.object : callee) &&
  args.every(isInert)

const marked = (node, text, before) => {
  const mark = before.trimEnd().endsWith(PURE) ? '' : `${PURE} `
  if (isPlainCall(node)) return mark + text
  return `${mark}(() => ${node.type === 'ObjectExpression' ? `(${text})` : text})()`
}

const withMarks = (code, program) => {
  const values = program.body
    .flatMap((statement) => statement.declarations ?? [])
    .flatMap(({ init }) => (init && !isInert(init) ? [init] : []))
  const pieces = values.flatMap((node, index) => {
    const before = code.slice(values[index - 1]?.end ?? 0, node.start)
    return [before, marked(node, code.slice(node.start, node.end), before)]
  })
  return pieces.join('') + code.slice(values.at(-1)?.end ?? 0)
}

export const pureConstants = {
  name: 'pure-constants',
  // In any earlier step, the bundler would take the functions around the constants away again.
  generateBundle(_options, files) {
    // Nobody bundles the command.
    const library = Object.values(files).filter(({ fileName }) => !fileName.startsWith('cli/'))
    for (const file of library) file.code = withMarks(file.code, this.parse(file.code))
  },
}

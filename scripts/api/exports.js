// Reads the exports of each import path from the source, with their signatures and comments.
import { join, relative } from 'node:path'
import ts from 'typescript'

const PROJECT = join(import.meta.dirname, '../..')

const printer = ts.createPrinter({ removeComments: true })

/** All records are read-only, which the page says once. */
const textOf = (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s+/g, ' ')
    .replace(/^export |\breadonly |;$|;(?= })/g, '')
    .replace(/(\?: [^;]*?) \| undefined(?=;| }|$)/g, '$1')
    .trim()

const listOf = (nodes, open, close) => (nodes ? open + nodes.map(textOf).join(', ') + close : '')

const parameterOf = (checker, node) => {
  const type = node.type ? textOf(node.type) : checker.typeToString(checker.getTypeAtLocation(node))
  // A parameter that is taken apart has no name, so it gets that of its type.
  const name = ts.isIdentifier(node.name)
    ? node.name.text
    : type.replace(/^./, (first) => first.toLowerCase())
  return `${name}${node.questionToken || node.initializer ? '?' : ''}: ${type}`
}

/** A curried function states its result only on its innermost arrow. */
const arrowOf = (checker, { typeParameters, parameters, type, body }) => {
  const list = parameters.map((parameter) => parameterOf(checker, parameter)).join(', ')
  const result = type
    ? textOf(ts.isParenthesizedTypeNode(type) ? type.type : type)
    : arrowOf(checker, body)
  return `${listOf(typeParameters, '<', '>')}(${list}) => ${result}`
}

const isPublished = (member) =>
  !ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal')

/** `(typeof KINDS)[number]` says nothing to a reader, so its members are spelled out. */
const spelledOut = (checker, node) => {
  if (!node.type || !ts.isIndexedAccessTypeNode(node.type)) return textOf(node)
  const members = checker.getTypeAtLocation(node.type).types.map(({ value }) => `'${value}'`)
  return textOf(node).replace(textOf(node.type), members.join(' | '))
}

const interfaceOf = (checker, { name, typeParameters, heritageClauses = [], members }) => {
  const fields = members.filter(isPublished).map((member) => spelledOut(checker, member))
  const head = `interface ${name.text}${listOf(typeParameters, '<', '>')}`
  const body = fields.length > 0 ? `{ ${fields.join('; ')} }` : '{}'
  return [head, ...heritageClauses.map(textOf), body].join(' ')
}

/** The source renames these fp-ts types, because it exports values with their names. */
const RENAMED = /\b(Eq|Ord|Show)Of\b/g

const signatureOf = (checker, node) => {
  if (ts.isInterfaceDeclaration(node)) return interfaceOf(checker, node)
  if (ts.isTypeAliasDeclaration(node)) return spelledOut(checker, node)
  const type = node.type ? textOf(node.type) : arrowOf(checker, node.initializer)
  return `${node.name.text}: ${type.replace(RENAMED, '$1')}`
}

const resolved = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

const fileOf = (node) =>
  relative(join(PROJECT, 'src'), node.getSourceFile().fileName).replaceAll('\\', '/')

/** A doc comment with each paragraph on one line. */
const commentOf = (checker, symbol) =>
  ts
    .displayPartsToString(symbol.getDocumentationComment(checker))
    .replace(/(?<!\n)\n(?![\n ]|- )/g, ' ')

const examplesOf = (checker, symbol) =>
  symbol
    .getJsDocTags(checker)
    .filter(({ name }) => name === 'example')
    .map(({ text }) => ts.displayPartsToString(text).trim())

/** The fields of a type with their comments. A type of options must explain all of its fields. */
const fieldsOf = (checker, symbol) => {
  const [node] = symbol.declarations
  const isOptions = /Options$/.test(symbol.name)
  if (!isOptions && !ts.isInterfaceDeclaration(node)) return []
  const fields = checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .filter(
      ({ declarations: [member] }) => isPublished(member) && (isOptions || member.parent === node),
    )
    .map((field) => ({ name: field.name, comment: commentOf(checker, field) }))
  const bare = isOptions && fields.find(({ comment }) => comment === '')
  if (bare) throw new Error(`${symbol.name}.${bare.name} in src/${fileOf(node)} needs a comment.`)
  return fields.filter(({ comment }) => comment !== '')
}

const describe = (checker, exported) => {
  const symbol = resolved(checker, exported)
  const [node] = symbol.declarations
  const comment = commentOf(checker, symbol)
  if (!comment.includes('.'))
    throw new Error(`${symbol.name} in src/${fileOf(node)} needs a comment with a whole sentence.`)
  return {
    name: exported.name,
    isType: !ts.isVariableDeclaration(node),
    signature: signatureOf(checker, node),
    comment,
    examples: examplesOf(checker, symbol),
    fields: fieldsOf(checker, symbol),
  }
}

/** The declarations in the source of the types that a signature names. */
const typesNamedBy = (checker, node) => {
  const found = []
  const visit = (child) => {
    const isHidden = ts.isPropertySignature(child) && !isPublished(child)
    if (isHidden || ts.isBlock(child) || (child.parent.body === child && child.parent.type)) return
    if (child.parent.initializer === child && child.parent.type) return
    if (ts.isTypeReferenceNode(child) || ts.isExpressionWithTypeArguments(child)) {
      const symbol = checker.getSymbolAtLocation(child.typeName ?? child.expression)
      found.push(...resolved(checker, symbol).declarations)
    }
    ts.forEachChild(child, visit)
  }
  visit(node)
  return found.filter(
    (one) =>
      (ts.isInterfaceDeclaration(one) || ts.isTypeAliasDeclaration(one)) &&
      !one.getSourceFile().fileName.includes('node_modules'),
  )
}

/** The signatures of the types that exports name, directly or not, and that no path exports. */
const helpersOf = (checker, symbols) => {
  const exported = new Set(symbols.map((symbol) => resolved(checker, symbol).declarations[0]))
  const all = new Set(exported)
  for (const node of all) for (const other of typesNamedBy(checker, node)) all.add(other)
  const helpers = [...all].filter((node) => !exported.has(node))
  return helpers.map((node) => ({
    name: node.name.text,
    signature: signatureOf(checker, node),
    isType: true,
  }))
}

/** The exports of each path, which is written as in package.json: `.` or `./parse`, and their helper types. */
export const exportsOf = (paths) => {
  const indexOf = (path) => join(PROJECT, 'src', path, 'index.ts')
  const program = ts.createProgram(paths.map(indexOf), {
    strict: true,
    module: ts.ModuleKind.NodeNext,
  })
  const checker = program.getTypeChecker()
  const symbolsOf = (path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(indexOf(path))))
  return {
    exported: new Map(
      paths.map((path) => [path, symbolsOf(path).map((one) => describe(checker, one))]),
    ),
    helpers: helpersOf(checker, paths.flatMap(symbolsOf)),
  }
}

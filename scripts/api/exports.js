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

const FIRST_SENTENCE = /^.*?\.(?= [A-Z`]|$)/

const describe = (checker, exported) => {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
  const [node] = symbol.declarations
  const file = relative(join(PROJECT, 'src'), node.getSourceFile().fileName).replaceAll('\\', '/')
  const comment = ts.displayPartsToString(symbol.getDocumentationComment(checker))
  const [sentence] = FIRST_SENTENCE.exec(comment.replaceAll('\n', ' ')) ?? []
  if (!sentence)
    throw new Error(`${symbol.name} in src/${file} needs a comment with a whole sentence.`)
  return {
    name: exported.name,
    isType: !ts.isVariableDeclaration(node),
    signature: signatureOf(checker, node),
    sentence,
    file,
  }
}

/** The exports of each path, which is written as in package.json: `.` or `./parse`. */
export const exportsOf = (paths) => {
  const fileOf = (path) => join(PROJECT, 'src', path, 'index.ts')
  const program = ts.createProgram(paths.map(fileOf), {
    strict: true,
    module: ts.ModuleKind.NodeNext,
  })
  const checker = program.getTypeChecker()
  return new Map(
    paths.map((path) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(path)))
      return [path, checker.getExportsOfModule(module).map((symbol) => describe(checker, symbol))]
    }),
  )
}

// RubyGems writes the platform after the version, as in `1.19.3-java`. The platform must be
// removed, or it would be read as a prerelease.

const PROCESSOR =
  '(?:x86|x64|i[3-6]86|amd64|aarch64|arm|universal|powerpc|ppc|s390|sparc|riscv|loongarch|mips|wasm)'

const SYSTEM =
  '(?:java|jruby|ruby|dalvik|dotnet|mswin|mingw|cygwin|darwin|linux|solaris|aix|[a-z]{3,4}bsd)'

/** A platform at the end of a text: `-x86_64-linux-gnu`, `-universal-darwin-22` or `-mswin32`. */
const PLATFORM = /* @__PURE__ */ (() =>
  new RegExp(
    String.raw`-(?:${PROCESSOR}\w{0,9}-[a-z][\w.]{0,20}|${SYSTEM}[\d.]{0,9})(?:-[\w.]{1,20}){0,2}$`,
  ))()

export const withoutGemPlatform = (version: string): string => version.replace(PLATFORM, '')

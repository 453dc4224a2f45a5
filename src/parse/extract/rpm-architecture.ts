/** The architecture at the end of an RPM package's name or file name: `.x86_64`, `.noarch.rpm`. */
export const RPM_ARCHITECTURE =
  /\.(?:x86_64(?:_v\d)?|noarch|i[3-6]86|aarch64|ppc(?:64(?:le)?)?|s390x?|armv\w{2,4}|riscv64|loongarch64|(?:no)?src)(?:\.rpm)?$/

/**
 * Declares boolean props, so that a bare attribute such as `dense` means true. One that is left
 * out stays `undefined`, and so takes the feature's own default.
 */
export function flagProps<Name extends string>(
  ...names: Name[]
): Record<Name, { type: BooleanConstructor; default: undefined }> {
  return Object.fromEntries(
    names.map((name) => [name, { type: Boolean, default: undefined }]),
  ) as ReturnType<typeof flagProps<Name>>;
}

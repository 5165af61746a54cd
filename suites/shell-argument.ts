/** A path that needs no quoting is safe in every shell. Any other is quoted for the shells of this platform. */
export function asArgument(path: string): string {
  const plain = process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
  const argument = plain.startsWith('-') ? `./${plain}` : plain;
  if (/^[\w./:-]+$/.test(argument)) return argument;
  return process.platform === 'win32' ? `"${argument}"` : `'${argument.replaceAll("'", `'\\''`)}'`;
}

/** The offset of the first thing that is not white space, a comment, the declaration or another instruction. */
export function endOfProlog(text: string): number {
  const visible = /[^ \t\r\n]/g;
  for (;;) {
    const start = visible.exec(text)?.index ?? text.length;
    const [opener, closer] = text.startsWith('<?', start) ? ['<?', '?>'] : ['<!--', '-->'];
    const end = text.startsWith(opener, start) ? text.indexOf(closer, start + opener.length) : -1;
    if (end === -1) return start;
    visible.lastIndex = end + closer.length;
  }
}

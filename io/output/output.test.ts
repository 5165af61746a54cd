import { existsSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from '../../test-support/scratch.js';
import { OutputFile, writeOutput } from './file.js';
import { writeFolder } from './folder.js';

function contents(folder) {
  const names = readdirSync(folder, { recursive: true }) as string[];
  const files = names.filter((name) => lstatSync(join(folder, name)).isFile() && name !== '.medcom-testkit-files');
  return Object.fromEntries(
    files.map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name), 'utf8')]),
  );
}

const isOurs = (start) => start.startsWith('ours');
const filesOf = (files) => Object.entries<string>(files).map(([file, content]) => ({ file, content }));

describe('OutputFile', () => {
  it('appears only when it is whole', () => {
    const folder = scratchFolder();
    const file = new OutputFile(join(folder, 'new/a.txt'));
    file.write('one ');
    file.write(Buffer.from('two'));
    expect(existsSync(join(folder, 'new/a.txt'))).toBe(false);
    file.commit();
    expect(contents(folder)).toEqual({ 'new/a.txt': 'one two' });
  });

  it('leaves the earlier file, and nothing else, when it is discarded', () => {
    const folder = scratchFolder({ a: 'ours, old' });
    const file = new OutputFile(join(folder, 'a'), isOurs);
    file.write('ours, new');
    file.discard();
    expect(contents(folder)).toEqual({ a: 'ours, old' });
  });

  it('replaces its own file or an empty one, and no other', () => {
    const folder = scratchFolder({ a: 'ours, old', b: '', c: 'theirs' });
    writeOutput(join(folder, 'a'), 'new', isOurs);
    writeOutput(join(folder, 'b'), 'new', isOurs);
    expect(() => writeOutput(join(folder, 'c'), 'new', isOurs)).toThrow(/c exists, and is not as the kit wrote it/);
    expect(contents(folder)).toEqual({ a: 'new', b: 'new', c: 'theirs' });
  });

  it('writes through a link, and keeps the link', () => {
    const folder = scratchFolder({ a: 'ours' });
    symlinkSync(join(folder, 'a'), join(folder, 'link'));
    writeOutput(join(folder, 'link'), 'new', isOurs);
    expect(contents(folder)).toEqual({ a: 'new' });
  });

  it.each([
    ['in', 'it is a folder'],
    ['in/a/b', 'a file stands where a folder is needed'],
  ])('cannot be %s, since %s', (path, cause) => {
    const folder = scratchFolder({ 'in/a': 'theirs' });
    expect(() => writeOutput(join(folder, path), 'new')).toThrow(`Cannot write ${join(folder, path)}: ${cause}.`);
  });

  it.runIf(existsSync('/dev/full'))('names a full disk', () => {
    expect(() => writeOutput('/dev/full', 'new')).toThrow('Cannot write /dev/full: the disk is full.');
  });
});

describe('writeFolder', () => {
  it("replaces its own files, and keeps the user's", async () => {
    const folder = scratchFolder({ mine: 'theirs' });
    await writeFolder(folder, filesOf({ a: '1', 'in/b': '1' }));
    await writeFolder(folder, filesOf({ c: '2' }));
    await writeFolder(folder, filesOf({ a: '3' }));
    expect(contents(folder)).toEqual({ mine: 'theirs', a: '3', 'in/b': '1', c: '2' });
  });

  it.each(['mine', 'changed'])('writes nothing when the file "%s" is in the way', async (name) => {
    const folder = scratchFolder({ mine: 'theirs' });
    await writeFolder(folder, filesOf({ changed: '1' }));
    writeFileSync(join(folder, 'changed'), 'by hand');
    await expect(writeFolder(folder, filesOf({ first: '2', [name]: '2' }))).rejects.toThrow(`${name} exists`);
    expect(contents(folder)).toEqual({ mine: 'theirs', changed: 'by hand' });
  });

  it('removes earlier files when asked, but not one that was changed', async () => {
    const folder = scratchFolder();
    await writeFolder(folder, filesOf({ 'in/a': '1', b: '1' }));
    writeFileSync(join(folder, 'b'), 'by hand');
    await writeFolder(folder, filesOf({ c: '2' }), { removeEarlier: true });
    expect(readdirSync(folder).sort()).toEqual(['.medcom-testkit-files', 'b', 'c']);
  });

  it('leaves no trace when its files fail to come', async () => {
    const folder = scratchFolder();
    function* failing() {
      yield { file: 'a', content: '1' };
      throw new Error('No more.');
    }
    await expect(writeFolder(join(folder, 'new/out'), failing())).rejects.toThrow('No more.');
    expect(readdirSync(folder)).toEqual([]);
  });

  it.each(['../a', '/a', 'in/../../a', '..\\a', 'C:a'])('writes nothing outside the folder for %s', async (file) => {
    const folder = scratchFolder();
    await expect(writeFolder(join(folder, 'out'), [{ file, content: '1' }])).rejects.toThrow(
      'is not a name for a file',
    );
    expect(readdirSync(folder)).toEqual([]);
  });
});

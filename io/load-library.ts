import { createRequire } from 'node:module';

/** A dependency that is loaded when it is first used, so that runs which do not need it start sooner. */
export function lazyLibrary<Library>(name: string): () => Library {
  let library: Library;
  return () => (library ??= createRequire(import.meta.url)(name));
}

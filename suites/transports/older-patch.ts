import type { Release } from '../../profiles/catalogue/release.js';
import { builtInRelease, patchReleases } from '../../profiles/catalogue/releases.js';
import { validateContent } from '../../profiles/validate.js';
import { type AdapterRequest, isUnsupported } from '../protocol.js';
import type { System } from './system.js';

/** The same request for the newest patch release that has a package, if the right reply would be the same. */
function forPackagedRelease<Request extends AdapterRequest>(request: Request): Request | undefined {
  const release = request.op === 'receive' || request.op === 'wait' ? undefined : builtInRelease(request.ig);
  const packaged = release && !release.published && patchReleases(release).find(({ published }) => published);
  if (!packaged) return undefined;
  const verdictIn = (one: Release): boolean =>
    request.op !== 'validate' || validateContent(request.content, { release: one, profile: request.profile }).valid;
  return verdictIn(release) === verdictIn(packaged) ? { ...request, ig: packaged.id } : undefined;
}

/**
 * A system that loads MedCom's packages cannot know a release that has none. When it declines such a release, it is
 * asked for the patch release before, and `onOlder` is told if that helped.
 */
export function withOlderPatch(system: System, onOlder?: (note: string) => void): System {
  const known = new Set<string>();
  return {
    name: system.name,
    redact: system.redact?.bind(system),
    close: () => system.close(),
    async ask(request, asking) {
      const reply = await system.ask(request, asking);
      if (request.op === 'receive' || request.op === 'wait' || known.has(request.ig)) return reply;
      if (!isUnsupported(reply)) known.add(request.ig);
      const older = isUnsupported(reply) ? forPackagedRelease(request) : undefined;
      if (!older) return reply;
      const second = await system.ask(older, asking);
      if (!isUnsupported(second))
        onOlder?.(
          `The system does not know ${request.ig}, so it was asked for an earlier patch release where the two agree.`,
        );
      return second;
    },
  };
}

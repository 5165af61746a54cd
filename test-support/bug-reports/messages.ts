import { messageReleases } from '../../profiles/catalogue/releases.js';
import { casesOn } from './draft.js';

const withAttachment = { action: 'new' as const, attachments: ['application/pdf'] };
export const version5 = casesOn('carecommunication@5.0.2', withAttachment);
export const version4 = casesOn('carecommunication@4.0.3', withAttachment);
export const version2 = casesOn('carecommunication@2.1.0', withAttachment);
export const reply5 = casesOn('carecommunication@5.0.2', { actions: ['new', 'reply'] });
export const reply4 = casesOn('carecommunication@4.0.3', { actions: ['new', 'reply'] });
export const homeCare = casesOn('homecareobservation@1.2.1', { action: 'new' });
export const everyRelease = messageReleases.map(({ id, version }) => ({ version, on: casesOn(id) }));

import { mustSupport, type ProfileTable } from '../table.js';

export const contactPoint: ProfileTable = {
  guide: 'core',
  id: 'medcom-messaging-contactpoint',
  name: 'MedComMessagingContactPoint',
  type: 'ContactPoint',
  versions: ['..3.0.1'],
  rows: () => ({ system: [mustSupport], value: [mustSupport], use: [mustSupport] }),
};

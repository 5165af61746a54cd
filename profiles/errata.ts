import { formerTerminologyBase, medcomBase } from './codes/urls.js';

/**
 * A package's text, with a fault of its publication mended. Messaging 2.0.0 was rebuilt with terminology URLs that no
 * terminology package has, after CareCommunication 2.1.0 was built on it with the right ones. No message can meet both.
 */
export function withErrata(packageId: string, text: string): string {
  return packageId === 'messaging@2.0.0' ? text.replaceAll(formerTerminologyBase, `${medcomBase}terminology/`) : text;
}

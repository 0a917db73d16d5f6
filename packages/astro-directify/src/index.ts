export { DirectifyError } from './errors.ts';
export type { Diagnostic, DiagnosticCode } from './errors.ts';
export { directifyIntegration, directifyIntegration as default } from './integration.ts';

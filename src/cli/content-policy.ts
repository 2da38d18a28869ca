/** The built page carries this policy. The local server also sends it as a header, which binds the workers too. */
export const CONTENT_POLICY = [
  "default-src 'self'",
  "script-src 'self'",
  // CodeMirror, the plots and a previewed page bring styles of their own.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  // Outside engines are at addresses that the translator chooses.
  "connect-src 'self' http: https:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** XML has no way to hold most control characters, so they are replaced. */
export const escapeXml = (text: string): string =>
  text
    .replace(/[<>&"'\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

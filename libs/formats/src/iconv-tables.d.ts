// Only the code page's table is imported: the whole of iconv-lite would add half a megabyte to start-up.
declare module 'iconv-lite/encodings/sbcs-data-generated.js' {
  const tables: { readonly windows1252: { readonly chars: string } };
  export default tables;
}

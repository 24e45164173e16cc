/** An SVG element or its markup as a file. It is then shown as an image, which runs no script. */
export function svgFile(svg: SVGSVGElement | string): Blob {
  const markup = typeof svg === 'string' ? svg.trim() : new XMLSerializer().serializeToString(svg);
  // Markup that was written for HTML names no namespace, which a file must.
  const named = markup.replace(
    /<svg(?![^>]*\sxmlns=)(?=[\s>])/,
    '$& xmlns="http://www.w3.org/2000/svg"',
  );
  return new Blob([named], { type: 'image/svg+xml' });
}

/** No feature test shows how an engine paints a filter. WebKit alone has this function. */
export function isWebKit(): boolean {
  return 'webkitConvertPointFromNodeToPage' in window;
}

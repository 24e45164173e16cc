// What `#styles/…` is in Node, which cannot import CSS. A bundler gets the stylesheet itself.
export {};

<template>
  <main class="home-page"><Content class="vp-doc" /></main>
</template>

<style>
.home-page {
  max-width: 1240px;
  margin: auto;
  padding: 0 clamp(24px, 4vw, 48px) 96px;
}

.home-page .vp-doc h2 {
  margin-top: clamp(56px, 8vw, 96px);
  padding-top: 0;
  border: 0;
  font-size: clamp(32px, 4.4vw, 46px);
}

.home-page .vp-doc h2 .header-anchor {
  top: 0;
}

.home-page .vp-doc h2 + p {
  max-width: 680px;
  margin: 10px 0 28px;
  color: var(--faded);
  font-size: 17px;
}

/* A list whose items start with a picture is a row of cards. */
.home-page .vp-doc ul:has(img) {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(280px, 100%), 1fr));
  gap: 36px 28px;
  padding: 0;
  list-style: none;
}

.home-page .vp-doc li:has(img) {
  margin: 0;
  color: var(--faded);
  font-size: 14.5px;
  line-height: 1.5;
}

.home-page .vp-doc li:has(img) br {
  display: none;
}

.home-page .vp-doc li a:has(img) {
  display: block;
  color: var(--ink);
  text-decoration: none;
}

.home-page .vp-doc li a:has(img):hover {
  color: var(--accent);
}

.home-page .vp-doc li img {
  width: 100%;
  margin-bottom: 12px;
  aspect-ratio: 3 / 2;
  border-radius: 12px;
  background: #fffdf9;
  box-shadow: var(--lift);
  object-fit: contain;
}

.home-page .vp-doc li a strong {
  font: 400 26px/1.3 var(--serif);
}

.home-page .vp-doc ul + p {
  margin-top: 40px;
  color: var(--faded);
}

/* And any other list is a row of short notes. */
.home-page .vp-doc ul:not(:has(img)) {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(230px, 100%), 1fr));
  gap: 20px;
  padding: 0;
  list-style: none;
}

.home-page .vp-doc ul:not(:has(img)) li {
  margin: 0;
  padding: 18px 20px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--card);
  color: var(--faded);
  font-size: 14.5px;
  line-height: 1.5;
}

.home-page .vp-doc ul:not(:has(img)) a {
  display: block;
  margin-bottom: 4px;
  color: var(--ink);
  font: 400 24px/1.3 var(--serif);
  text-decoration: none;
}

.home-page .vp-doc ul:not(:has(img)) a:hover {
  color: var(--accent);
}
</style>

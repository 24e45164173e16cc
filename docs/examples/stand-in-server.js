// Stands in for a REST server, which a static site lacks. It is slow on purpose.
const LATENCY_MS = 800;

const books = [
  { id: 1, color: '#a9360f', title: 'The Elements of Drawing', isRead: true },
  { id: 2, color: '#1b5878', title: 'Theory of Colours', isRead: false },
  { id: 3, color: '#2f6431', title: 'The Craftsman’s Handbook', isRead: true },
  { id: 4, color: '#6b2a6e', title: 'Line and Form', isRead: false },
];

export const server = {
  isFailing: false,
  async fetch(url, { method, body }) {
    if (method !== 'PATCH') return Response.json(books);
    await new Promise((resolve) => setTimeout(resolve, LATENCY_MS));
    if (server.isFailing) return Response.json({}, { status: 500, statusText: 'Server error' });
    const book = books.find(({ id }) => String(url).endsWith(`/${id}`));
    return Response.json(Object.assign(book, JSON.parse(body)));
  },
};

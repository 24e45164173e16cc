import { randomUUID } from 'node:crypto';
import { Hono } from 'hono';
import { buildRecipes, type Folder } from 'limner/node';
import { OUTPUT_FOLDER, type Render } from './protocol.js';
import { messageOf, refusal } from './refusal.js';

interface Job {
  render: Render;
  /** Resolves once it has stopped. */
  cancel(): Promise<void>;
}

function startJob(folder: Folder, onEnd: () => void): Job {
  const controller = new AbortController();
  const render: Render = {
    id: randomUUID(),
    status: 'running',
    totalNodes: 0,
    completedNodes: 0,
    currentProgressMessage: 'Reading the recipes',
    problems: [],
  };
  const ended = buildRecipes(folder, OUTPUT_FOLDER, {
    signal: controller.signal,
    onProgress({ name, error }, done, total) {
      Object.assign(render, {
        completedNodes: done,
        totalNodes: total,
        currentProgressMessage: name,
      });
      if (error) render.problems.push(messageOf(error));
    },
  })
    .catch((error: unknown) => controller.signal.aborted || render.problems.push(messageOf(error)))
    .then((outcome) => {
      render.status =
        outcome === true ? 'cancelled' : render.problems.length ? 'failed' : 'completed';
      onEnd();
    });
  return { render, cancel: () => (controller.abort(), ended) };
}

/** "Render all". There is one job at a time, and the last is kept until it is dismissed. */
export function renderRoutes(folder: Folder, onChange: () => void): Hono {
  let job: Job | undefined;

  function find(id: string): Job {
    if (job?.render.id !== id) throw refusal(404, 'There is no such render.');
    return job;
  }

  return new Hono()
    .get('/', (context) => context.json(job ? [job.render] : []))
    .post('/', (context) => {
      if (job?.render.status !== 'running') job = startJob(folder, onChange);
      onChange();
      return context.json(job.render, 201);
    })
    .get('/:id/progress', (context) =>
      context.json({ error: false, data: find(context.req.param('id')).render }),
    )
    .patch('/:id', async (context) => {
      const { render, cancel } = find(context.req.param('id'));
      await cancel();
      return context.json(render);
    })
    .delete('/:id', (context) => {
      const { render } = find(context.req.param('id'));
      if (render.status === 'running') throw refusal(409, 'Cancel the render first.');
      job = undefined;
      onChange();
      return context.json(render);
    });
}

import { Pagination, ProgressBar, useActions } from 'limner/react';
import { type ReactElement, useState } from 'react';
import type { Picture, RecipeKind } from '../../../server/protocol.js';
import { pictureUrl, refusalOf } from '../../folder/api.js';
import { useUpload } from '../../folder/use-upload.js';
import { FileButton } from '../../parts/file-button.js';
import { useFileDrop } from '../../parts/use-file-drop.js';
import { KINDS, linkTo } from '../../folder/kinds.js';

const PAGE_SIZE = 12;

function effectsFor(id: string): RecipeKind[] {
  // A build reads TIFF, but a browser cannot preview it.
  if (/\.tiff?$/i.test(id)) return [];
  if (/\.svgz$/i.test(id)) return ['draw'];
  return /\.svg$/i.test(id) ? ['art', 'draw'] : ['art'];
}

/** The pictures in the folder, each a start for a recipe. */
export function Pictures(): ReactElement {
  const { data, error } = useActions<Picture>('pictures').useList();
  const pictures = data ?? [];
  const { upload, cancel, percent } = useUpload();
  const [outcome, setOutcome] = useState<{ added?: string; problem?: string }>({});
  const [wanted, setPage] = useState(1);
  const pages = Math.ceil(pictures.length / PAGE_SIZE);
  const page = Math.min(wanted, pages);
  // The one just added comes first, wherever its name would put it.
  const shown = pictures
    .toSorted((a, b) => +(b.id === outcome.added) - +(a.id === outcome.added))
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);

  function add(file: File): void {
    setOutcome({});
    setPage(1);
    upload(file).then(
      (added) => setOutcome({ added }),
      (reason: unknown) => setOutcome({ problem: refusalOf(reason).message }),
    );
  }
  const dragging = useFileDrop(add);

  return (
    <section
      className="library-pictures"
      aria-label="Pictures"
      aria-busy={!data && !error}
      data-dragging={dragging || undefined}
    >
      <div className="row spread">
        <div>
          <h2>Pictures</h2>
          <p className="caption" role="status">
            {outcome.added
              ? `Added ${outcome.added}`
              : 'Drop or paste one here, then start a recipe from it.'}
          </p>
        </div>
        <FileButton label="Upload a picture" accept="image/*,.svgz" onFile={add} />
      </div>
      {percent !== undefined && (
        <div className="library-upload">
          <ProgressBar value={percent} label="Uploading" />
          <button className="button quiet" onClick={cancel}>
            Cancel the upload
          </button>
        </div>
      )}
      <p className="problem" role="alert">
        {outcome.problem}
      </p>
      {shown.length > 0 && (
        <ul>
          {shown.map(({ id, look }) => (
            <li key={id}>
              <img src={pictureUrl({ id, look })} alt="" loading="lazy" decoding="async" />
              <p title={id}>{id}</p>
              <div className="row">
                {effectsFor(id).map((effect) => (
                  <a
                    key={effect}
                    href={linkTo(effect, { source: id })}
                    aria-label={`${KINDS[effect]} from ${id}`}
                  >
                    {KINDS[effect]}
                  </a>
                ))}
              </div>
            </li>
          ))}
        </ul>
      )}
      <Pagination
        label="Pages of pictures"
        currentPage={page}
        totalPages={pages}
        onPageChange={setPage}
      />
    </section>
  );
}

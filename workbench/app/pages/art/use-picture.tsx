import { type ReactElement, useEffect, useState } from 'react';
import { subjectOf, useFolderPicture } from '../../folder/use-folder-picture.js';
import type { Subject } from '../../folder/use-saving.js';
import { FileButton } from '../../parts/file-button.js';
import { Icon } from '../../parts/icon.js';
import { messageOf } from '../../parts/messages.js';
import { SampleButtons, sampleNamed } from '../../parts/samples.js';
import { useFileDrop } from '../../parts/use-file-drop.js';
import { type Copies, copiesOf, type Source } from './source-copies.js';
import type { OwnSource } from './use-own-source.js';

interface Picture {
  source: Source;
  /** Missing while the source loads. */
  copies: Copies | undefined;
  /** What a recipe would be saved of, and why it cannot be. */
  subject: Subject;
  obstacle: string | undefined;
  problem: string | undefined;
  /** The parameters that name it in a link. */
  params: Record<string, string>;
  buttons: ReactElement;
  dragging: boolean;
}

interface PictureRequest {
  /** The sample to show if there is no other picture. */
  sample: string;
  /** Whether the art does without the picture for now. */
  isUnused?: boolean;
  /** The user has picked the sample of this name or, with none, a picture of their own. */
  onPick: (sample?: string) => void;
}

function useCopies(src: Source['src']): { copies?: Copies; problem?: string } {
  const [last, setLast] = useState<{ src: Source['src']; copies?: Copies; problem?: string }>();
  useEffect(() => {
    let isCurrent = true;
    copiesOf(src).then(
      (copies) => isCurrent && setLast({ src, copies }),
      (error: unknown) => isCurrent && setLast({ src, problem: messageOf(error) }),
    );
    return () => void (isCurrent = false);
  }, [src]);
  return last?.src === src ? last : {};
}

/** The picture to work on: the user's own, one from the folder, or a sample; and the ways to change it. */
export function usePicture(
  { own, ...controls }: OwnSource,
  { sample, isUnused, onPick }: PictureRequest,
): Picture {
  const [stored, leaveStored] = useFolderPicture();
  const still = stored ?? sampleNamed(sample);
  const source = own ?? still;
  const { copies, problem } = useCopies(source.src);
  const isCamera = source.src instanceof MediaStream;

  const announce = (opening: Promise<boolean>): void =>
    void opening.then((isOpen) => isOpen && onPick());
  const openFile = (file: File): void => announce(controls.openFile(file));

  return {
    source,
    copies,
    subject: own
      ? { name: own.name, isOwn: !isCamera, file: () => Promise.resolve(own.src as File) }
      : subjectOf(still),
    obstacle: isCamera && !isUnused ? 'A recipe needs a file, not a camera.' : undefined,
    problem: controls.problem ?? (isUnused ? undefined : problem),
    params: stored ? { source: stored.name } : { picture: still.name },
    dragging: useFileDrop(openFile),
    buttons: (
      <>
        <SampleButtons
          current={isUnused ? undefined : source.src}
          onPick={({ name, src }) => {
            if (src === source.src && !isUnused) return;
            controls.close();
            leaveStored();
            onPick(name);
          }}
        />
        <FileButton label="Choose" accept="image/*,video/*" onFile={openFile} />
        <button
          className="button"
          aria-pressed={isCamera}
          onClick={() => (isCamera ? controls.close() : announce(controls.startCamera()))}
        >
          <Icon name="camera" /> Camera
        </button>
      </>
    ),
  };
}

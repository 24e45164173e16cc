import { useUploadFile } from 'limner/react';
import { MAX_UPLOAD_BYTES, type Picture } from '../../server/protocol.js';

interface Upload {
  /** Resolves to the picture's path in the folder, or to `undefined` if it is cancelled. */
  upload: (file: File) => Promise<string | undefined>;
  cancel: () => void;
  /** In percent, while a picture is on its way. */
  percent: number | undefined;
}

export function useUpload(): Upload {
  const { execute, cancel, progress, isLoading } = useUploadFile<Picture>('pictures', {
    throwOnError: true,
  });
  return {
    cancel,
    percent: isLoading ? progress * 100 : undefined,
    async upload(file) {
      // The server would refuse it too, but a browser that is still sending may not hear why.
      if (file.size > MAX_UPLOAD_BYTES)
        throw new Error(`${file.name} is larger than the limit of ${MAX_UPLOAD_BYTES / 1e6} MB.`);
      return (await execute(file))?.id;
    },
  };
}

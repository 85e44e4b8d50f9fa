import { useState, type ReactNode } from 'react';
import type { MediaItem } from '../../admin-api/admin-api.ts';
import { MAX_LIST_LIMIT, STORE_API, type List } from '../../commerce/store-api.ts';
import { isText } from '../../plugin/check-setting.ts';
import { call } from '../api.ts';
import { Dialog } from '../parts/dialog.tsx';
import { Problem } from '../parts/field.tsx';
import { useGet, useTask } from '../parts/use-call.ts';
import { TextControl } from './text-control.tsx';

export function thumbnailOf(url: string): string {
  return url.startsWith('/media/')
    ? `${STORE_API}/images?source=${encodeURIComponent(url)}&width=320`
    : url;
}

/** Uploads pictures, keeps their alt texts, and chooses one. */
export function MediaLibrary({
  onChoose,
  onClose,
}: {
  onChoose: (item: MediaItem) => void;
  onClose: () => void;
}): ReactNode {
  const [offset, setOffset] = useState(0);
  const { json, error, reload } = useGet<List<MediaItem>>(
    `media?offset=${offset}&limit=${MAX_LIST_LIMIT}`,
  );
  const [chosen, setChosen] = useState<MediaItem>();
  const task = useTask();

  function upload(files: FileList | null): void {
    const all = [...(files ?? [])];
    task.run(async () => {
      try {
        for (const file of all)
          setChosen(await call('POST', `media?name=${encodeURIComponent(file.name)}`, file));
      } finally {
        reload();
      }
    });
  }

  return (
    <Dialog title="Media library" wide onClose={onClose}>
      <label
        className="upload"
        aria-busy={task.busy}
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          upload(event.dataTransfer.files);
        }}
      >
        <input
          type="file"
          accept="image/jpeg,image/png,image/webp,image/gif,image/avif"
          multiple
          onChange={({ target }) => upload(target.files)}
        />
        <strong>{task.busy ? 'Uploading…' : 'Upload pictures'}</strong> or drop them here
      </label>
      <Problem>{task.error ?? error}</Problem>
      <div className="media-grid">
        {json?.items.map((item) => (
          <button
            key={item.id}
            type="button"
            aria-pressed={item.id === chosen?.id}
            onClick={() => setChosen(item)}
          >
            <img src={thumbnailOf(item.url)} alt="" loading="lazy" />
            <span>{item.name}</span>
          </button>
        ))}
      </div>
      {json && offset + MAX_LIST_LIMIT < json.totalResults && (
        <button type="button" className="button" onClick={() => setOffset(offset + MAX_LIST_LIMIT)}>
          Older pictures
        </button>
      )}
      {chosen && (
        <>
          <TextControl
            definition={{ id: 'alt', type: 'stringType' }}
            label="Alt text"
            help={`${chosen.name}, ${chosen.width} × ${chosen.height}`}
            error={undefined}
            value={chosen.alt}
            onChange={(alt) => isText(alt) && setChosen({ ...chosen, alt })}
          />
          <div className="dialog__buttons">
            <button
              type="button"
              className="button button--primary"
              onClick={() =>
                task.run(() =>
                  call('PATCH', `media/${chosen.id}`, { alt: chosen.alt }).then(() =>
                    onChoose(chosen),
                  ),
                )
              }
            >
              Use this picture
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}

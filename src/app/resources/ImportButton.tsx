import { type ReactElement, useRef, useState } from 'react';
import type { LanguagePair } from '../../translator/types.ts';
import { ImportDialog } from './ImportDialog.tsx';

interface Props {
  label: string;
  className?: string;
  /** The languages that the file is expected to have. */
  pair?: LanguagePair;
}

export function ImportButton({ label, className, pair }: Props): ReactElement {
  const chooser = useRef<HTMLInputElement>(null);
  const [files, setFiles] = useState<File[]>([]);
  return (
    <>
      <button className={className} onClick={() => chooser.current?.click()}>
        {label}
      </button>
      <input
        ref={chooser}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          setFiles([...(target.files ?? [])]);
          // Or choosing the same file again, once it is mended, would fire nothing.
          target.value = '';
        }}
      />
      {files.length > 0 && (
        <ImportDialog key={files.length} file={files[0]} pair={pair} onClose={() => setFiles(files.slice(1))} />
      )}
    </>
  );
}

import { detectInput } from 'bx-distance-models';
import { parseTable } from 'bx-distance-models/tables';
import type { Table } from 'bx-distance-models/tables';
import { simulateOutbreak } from 'example-bx-distance-models/outbreak';
import { useState } from 'react';
import type { DragEvent, ReactElement } from 'react';
import { useTask } from '../analysis/client.ts';
import type { Source } from '../analysis/settings.ts';
import { toFailure } from '../failure.ts';
import { Calculator } from './Calculator.tsx';
import { FileButton } from './controls.tsx';
import type { Named } from './controls.tsx';
import { Notice, OpenFailure } from './Notices.tsx';
import { Workbench } from './Workbench.tsx';

const outbreak = simulateOutbreak(240);
const DEMO: Source = { key: 0, files: [new File([outbreak.fasta], 'Simulated outbreak')] };
const DEMO_TABLE: Named<Table> = { name: 'Simulated cases', value: parseTable(outbreak.caseTable) };

export function App(): ReactElement {
  const [wanted, setWanted] = useState(DEMO);
  const [table, setTable] = useState<Named<Table>>();
  const [previous, setPrevious] = useState<Named<ArrayBuffer>>();
  const [tableError, setTableError] = useState<string>();
  const [dragging, setDragging] = useState(false);
  const { last, progress, failure } = useTask('survey', wanted);

  const open = (source: Omit<Source, 'key'>): void =>
    setWanted(({ key }) => ({ ...source, key: key + 1 }));
  const read = (file: File, use: (bytes: ArrayBuffer) => void): void => {
    setTableError(undefined);
    file
      .arrayBuffer()
      .then(use)
      .catch((error: unknown) =>
        setTableError(`${file.name} was not opened. ${toFailure(error).message}`),
      );
  };
  const openCases = (file: File): void =>
    read(file, (bytes) => setTable({ name: file.name, value: parseTable(bytes) }));
  const openPrevious = (file: File): void =>
    read(file, (bytes) => setPrevious({ name: file.name, value: bytes }));

  const openDropped = async (dropped: File[]): Promise<void> => {
    const files = [];
    for (const file of dropped) {
      // A file that cannot be read is opened as samples, which reports why.
      const kind = await detectInput(file).catch(() => 'sequences');
      const isCases =
        kind === 'table' || (kind === 'sequences' && /\.(csv|tsv)(\.gz)?$/i.test(file.name));
      if (isCases) openCases(file);
      else files.push(file);
    }
    if (files.length > 0) open({ files });
  };

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    setDragging(event.type === 'dragover');
    if (event.type !== 'drop') return;
    void openDropped([...event.dataTransfer.files]);
  };

  return (
    <main
      className={dragging ? 'dragging' : ''}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <header>
        <div>
          <h1>Outbreak distances</h1>
          <p>
            Drop sequences, a VCF or an allele table, and a case table. Your files never leave this
            computer.
          </p>
        </div>
        <FileButton label="Previous clusters…" onOpen={openPrevious} />
        <FileButton label="Case table…" onOpen={openCases} />
        {last && last.input !== DEMO && (
          <FileButton
            label="Add samples…"
            multiple
            onOpen={(...files) => open({ ...last.input, files: [...last.input.files, ...files] })}
          />
        )}
        <FileButton label="Open samples…" primary multiple onOpen={(...files) => open({ files })} />
      </header>
      <div className="status">
        {progress !== undefined && (
          <progress aria-label="Reading the file" value={progress || undefined} />
        )}
      </div>
      {failure && <OpenFailure failure={failure} source={wanted} open={open} />}
      {tableError && <Notice kind="error" text={tableError} />}
      {last && (
        <Workbench
          key={last.input.key}
          source={last.input}
          survey={last.output}
          table={table ?? (last.input === DEMO ? DEMO_TABLE : undefined)}
          previous={previous}
          onForgetPrevious={() => setPrevious(undefined)}
          open={open}
        />
      )}
      <Calculator />
      <footer>
        <a href="THIRD-PARTY-NOTICES.txt">Licences of the code in this app</a>
      </footer>
    </main>
  );
}

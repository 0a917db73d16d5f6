import { Suspense, lazy } from 'react';
import { Route, Routes, useParams } from 'react-router';
import { Boundary } from './Boundary.tsx';
import LogIn from './LogIn.dsx';
import Notes from './Notes.dsx';

const Note = lazy(() => import('./Note.dsx'));

function NotePage() {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <Note id={Number(useParams().id)} />
    </Suspense>
  );
}

export function App() {
  return (
    <Routes>
      <Route element={<Boundary />}>
        <Route path="/login" element={<LogIn />} />
        <Route element={<Notes />}>
          <Route element={<Boundary />}>
            <Route index element={<p>Choose a note.</p>} />
            <Route path="/notes/:id" element={<NotePage />} />
            <Route path="*" element={<p>There is no such page.</p>} />
          </Route>
        </Route>
      </Route>
    </Routes>
  );
}

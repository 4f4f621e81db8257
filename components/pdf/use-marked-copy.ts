import { useEffect, useRef, useState } from "react";
import { saveFile } from "@/components/shared/save-file";
import { useAction } from "@/components/shared/use-action";
import type { Marker } from "./marker";

export interface MarkedCopy {
  marked: boolean;
  busy: boolean;
  failed: boolean;
  onChange: () => void;
  save: (marker: Marker) => void;
}

/** Saves the marked copy, and tells `onMarks` whether there are marks that no copy holds. */
export function useMarkedCopy(name: string, onMarks: (unsaved: boolean) => void): MarkedCopy {
  const changes = useRef(0);
  const [marks, setMarks] = useState<"none" | "unsaved" | "saved">("none");
  const { busy, error, run } = useAction();
  useEffect(() => onMarks(marks === "unsaved"), [marks, onMarks]);

  function onChange(): void {
    changes.current++;
    setMarks("unsaved");
  }

  async function save(marker: Marker): Promise<void> {
    marker.finishMark();
    const included = changes.current;
    const baseName = name.replace(/^.*\/|\.pdf$/gi, "");
    saveFile(`${baseName}-marked.pdf`, await marker.markedCopy());
    // A mark made while the copy was being written is not in it.
    if (included > 0 && included === changes.current) setMarks("saved");
  }

  return {
    marked: marks !== "none",
    busy,
    failed: Boolean(error),
    onChange,
    save: (marker) => run(() => save(marker)),
  };
}

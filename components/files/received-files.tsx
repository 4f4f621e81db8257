import { FolderDown } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { describeError } from "@/components/shared/errors";
import { count } from "@/components/shared/format";
import { useAction } from "@/components/shared/use-action";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { Button } from "@/components/ui/button";
import type { ReceivedFile } from "@/lib/client/files/download";
import type { Progress } from "@/lib/client/files/upload";
import { asZip } from "@/lib/client/files/zip";
import type { OpenedSecret } from "@/lib/client/open";
import { FileList, FileRow } from "./file-row";
import { save } from "./save";
import { TransferProgress } from "./transfer-progress";

interface ReceivedFilesProps {
  secret: OpenedSecret;
  onAllSaved: () => void;
}

/** The claim lives as long as this page, since only the reader knows that a file reached the disk. */
export function ReceivedFiles({ secret, onAllSaved }: ReceivedFilesProps): ReactNode {
  const { files } = secret;
  const [saved, setSaved] = useState<ReadonlySet<ReceivedFile>>(new Set());
  const [transfer, setTransfer] = useState<Progress & { name: string }>();
  const [lostClaim, setLostClaim] = useState<string>();
  const cancel = useRef<AbortController>(undefined);
  const { busy, error, run } = useAction();
  const allSaved = saved.size === files.length;
  useLeaveWarning(!allSaved || busy);

  const onLeave = useEffectEvent(() => {
    cancel.current?.abort();
    // With files unsaved the claim is left to run out, so that a reload can pick it up.
    if (allSaved) secret.finish().catch(() => undefined);
  });
  useEffect(() => {
    const open = new AbortController();
    const alive = secret
      .keepAlive(open.signal)
      .catch((failure) => setLostClaim(describeError(failure)));
    // Holding a lock keeps a browser from freezing this tab in the background.
    navigator.locks
      ?.request("sealbin:claim", { mode: "shared" }, () => alive)
      .catch(() => undefined);
    return () => {
      open.abort();
      onLeave();
    };
  }, [secret]);

  async function download(file: ReceivedFile, covered: ReceivedFile[]): Promise<void> {
    const { signal } = (cancel.current = new AbortController());
    let progress = { name: file.name, total: file.size, bytes: 0, retrying: false };
    const report = (change: Partial<Progress>): void =>
      setTransfer((progress = { ...progress, ...change }));
    report({});
    try {
      await save(file, {
        signal,
        onBytes: (bytes) => report({ bytes, retrying: false }),
        onRetry: () => report({ retrying: true }),
      });
    } catch (failure) {
      if (!signal.aborted) throw failure;
      return;
    }
    const nowSaved = new Set([...saved, ...covered]);
    setSaved(nowSaved);
    if (nowSaved.size === files.length) onAllSaved();
  }

  return (
    <div className="space-y-3">
      <div className="flex min-h-8 items-center justify-between gap-3">
        <h2 aria-live="polite" className="text-sm font-medium">
          {count(files.length, "file")}
          {saved.size > 0 && (allSaved ? ", saved" : `, ${saved.size} saved`)}
        </h2>
        {files.length > 1 && (
          <Button disabled={busy} onClick={() => run(() => download(asZip(files), files))}>
            <FolderDown />
            Save all as ZIP
          </Button>
        )}
      </div>
      <FileList>
        {files.map((file) => (
          <FileRow key={file.name} name={file.name} size={file.size} saved={saved.has(file)}>
            <Button
              variant={files.length > 1 ? "outline" : "default"}
              size="sm"
              disabled={busy}
              onClick={() => run(() => download(file, [file]))}
            >
              Save <span className="sr-only">{file.name}</span>
            </Button>
          </FileRow>
        ))}
      </FileList>
      {busy && transfer && (
        <TransferProgress
          label={`Saving ${transfer.name}`}
          progress={transfer}
          onCancel={() => cancel.current?.abort()}
        />
      )}
      <ErrorAlert error={error ?? (allSaved ? undefined : lostClaim)} />
    </div>
  );
}

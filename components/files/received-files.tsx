import { FolderDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import { type Opened, Preview } from "@/components/preview/preview";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useDescribeError } from "@/components/shared/errors";
import { useAction } from "@/components/shared/use-action";
import { useFormatBytes } from "@/components/shared/use-format-bytes";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { Button } from "@/components/ui/button";
import type { ReceivedFile } from "@/lib/client/files/download";
import { readAll } from "@/lib/client/files/source";
import { asZip } from "@/lib/client/files/zip";
import type { OpenedSecret } from "@/lib/client/open";
import { FileList, FileRow } from "./file-row";
import { counted, save } from "./save";
import { TransferProgress } from "./transfer-progress";
import { useClaim } from "./use-claim";
import { useTransfer } from "./use-transfer";

/** A preview holds the whole file in memory. */
const MAX_PREVIEW_BYTES = 50 * 1024 * 1024;

interface ReceivedFilesProps {
  secret: OpenedSecret;
  /** Every file is saved or, if it is view-only, has been shown. */
  onAllTaken: () => void;
}

export function ReceivedFiles({ secret, onAllTaken }: ReceivedFilesProps): ReactNode {
  const t = useTranslations("files");
  const describeError = useDescribeError();
  const formatBytes = useFormatBytes();
  const { files, viewOnly = false } = secret;
  const [saved, setSaved] = useState<ReadonlySet<ReceivedFile>>(new Set());
  const [shown, setShown] = useState<ReadonlySet<ReceivedFile>>(new Set());
  const [unshowable, setUnshowable] = useState<ReadonlySet<ReceivedFile>>(new Set());
  const [opened, setOpened] = useState<Opened>();
  const [hasMarks, setMarks] = useState(false);
  const transfer = useTransfer();
  const { busy, error, run } = useAction();
  const allSaved = saved.size === files.length;
  const canPreview = (file: ReceivedFile): boolean => file.size <= MAX_PREVIEW_BYTES;
  // The view is spent, so what cannot be shown can be saved even if it is view-only.
  const canSave = (file: ReceivedFile): boolean =>
    !viewOnly || !canPreview(file) || unshowable.has(file);
  const allTaken = files.every((file) => (canSave(file) ? saved : shown).has(file));
  const lostClaim = useClaim(secret, allTaken);
  useLeaveWarning(!allTaken || busy || hasMarks);
  const tellAllTaken = useEffectEvent(onAllTaken);
  useEffect(() => {
    if (allTaken) tellAllTaken();
  }, [allTaken]);

  async function download(file: ReceivedFile, covered: ReceivedFile[]): Promise<void> {
    const label = t("saving", { name: file.name });
    if (await transfer.run(file, label, (options) => save(file, options)))
      setSaved(new Set([...saved, ...covered]));
  }

  async function togglePreview(file: ReceivedFile): Promise<void> {
    if (hasMarks && !confirm(t("discardMarks"))) return;
    setOpened(undefined);
    setMarks(false);
    if (file === opened?.file) return;
    const read = await transfer.run(file, t("opening", { name: file.name }), (options) =>
      readAll(counted(file, options)),
    );
    if (read) setOpened({ file, bytes: read.result });
  }

  return (
    <div className="space-y-3">
      <div className="flex min-h-8 flex-wrap items-center justify-between gap-3">
        <h2 aria-live="polite" className="text-sm font-medium">
          {t(allSaved ? "allSaved" : saved.size > 0 ? "someSaved" : "count", {
            count: files.length,
            saved: saved.size,
          })}
        </h2>
        {files.length > 1 && !viewOnly && (
          <Button disabled={busy} onClick={() => run(() => download(asZip(files), files))}>
            <FolderDown />
            {t("saveAll")}
          </Button>
        )}
      </div>
      <FileList>
        {files.map((file) => (
          <FileRow key={file.name} name={file.name} size={file.size} saved={saved.has(file)}>
            {canPreview(file) && (
              <Button
                variant="ghost"
                size="sm"
                aria-pressed={file === opened?.file}
                onClick={() => run(() => togglePreview(file))}
              >
                {t("preview")} <span className="sr-only">{file.name}</span>
              </Button>
            )}
            {canSave(file) && (
              <Button
                variant={files.length > 1 ? "outline" : "default"}
                size="sm"
                disabled={busy}
                onClick={() => run(() => download(file, [file]))}
              >
                {t("save")} <span className="sr-only">{file.name}</span>
              </Button>
            )}
          </FileRow>
        ))}
      </FileList>
      {!files.every(canPreview) && (
        <p className="text-xs text-muted-foreground">
          {t("previewLimit", { limit: formatBytes(MAX_PREVIEW_BYTES) })}
        </p>
      )}
      {transfer.progress && (
        <TransferProgress
          label={transfer.progress.label}
          progress={transfer.progress}
          onCancel={transfer.cancel}
        />
      )}
      {opened && (
        <Preview
          key={opened.file.name}
          {...opened}
          viewOnly={viewOnly}
          onShown={() => setShown((known) => new Set([...known, opened.file]))}
          onUnshowable={() => setUnshowable((known) => new Set([...known, opened.file]))}
          onMarks={setMarks}
        />
      )}
      <ErrorAlert
        error={error ?? (lostClaim && !allTaken ? describeError(lostClaim) : undefined)}
      />
    </div>
  );
}

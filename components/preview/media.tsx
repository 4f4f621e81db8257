import { type ReactNode, useCallback, useEffect, useEffectEvent, useMemo } from "react";
import type { Bytes } from "@/lib/crypto/bytes";

interface MediaProps {
  kind: "image" | "audio" | "video";
  /** As found in the bytes, so that the address is harmless even if it is opened in a tab. */
  type: string;
  bytes: Bytes;
  name: string;
  viewOnly: boolean;
  /** Of use for a view-only file alone. */
  onShown: () => void;
  onFailed: () => void;
}

export function Media({
  kind,
  type,
  bytes,
  name,
  viewOnly,
  onShown,
  onFailed,
}: MediaProps): ReactNode {
  const blob = useMemo(() => new Blob([bytes], { type }), [bytes, type]);
  const attach = useCallback(
    (element: (HTMLElement & { src: string }) | null) => {
      if (!element) return;
      const address = (element.src = URL.createObjectURL(blob));
      return () => URL.revokeObjectURL(address);
    },
    [blob],
  );
  // An image that is cut short loads without an error, and a view-only one could then be neither seen nor saved.
  const report = useEffectEvent((isWhole: boolean) => (isWhole ? onShown() : onFailed()));
  useEffect(() => {
    if (kind === "image" && viewOnly)
      createImageBitmap(blob).then(
        (bitmap) => {
          bitmap.close();
          report(true);
        },
        () => report(false),
      );
  }, [kind, viewOnly, blob]);

  const framed = "mx-auto max-h-[70dvh] max-w-full rounded-lg border";
  if (kind === "image") {
    return (
      // eslint-disable-next-line @next/next/no-img-element -- The server never sees it, so it cannot optimize it.
      <img ref={attach} alt={name} draggable={!viewOnly} onError={onFailed} className={framed} />
    );
  }
  const player = {
    controls: true,
    // Casting would send it to another device.
    disableRemotePlayback: true,
    controlsList: viewOnly ? "nodownload" : undefined,
    "aria-label": name,
    onPlaying: onShown,
    onError: onFailed,
  };
  return kind === "audio" ? (
    <audio ref={attach} {...player} className="w-full" />
  ) : (
    <video
      ref={attach}
      {...player}
      // Likewise a film whose sound the browser knows, but not its picture.
      onLoadedMetadata={({ currentTarget }) => viewOnly && !currentTarget.videoWidth && onFailed()}
      playsInline
      disablePictureInPicture={viewOnly}
      className={framed}
    />
  );
}

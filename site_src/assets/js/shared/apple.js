// Tells Apple's browsers apart, which keep and hand over files in ways of their own.

/** Only Safari's engine has `standalone`, on a Mac too. It is true in an installed app. */
export const isSafari = () => "standalone" in navigator;
export const isInstalled = () => "standalone" in navigator && Boolean(navigator.standalone);

/** An iPad calls itself a Mac, but a Mac has no touch screen. */
export const isIos = () => isSafari() && navigator.maxTouchPoints > 0;

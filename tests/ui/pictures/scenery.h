#pragma once

namespace ridgeline::ui {

/// Takes the manual's pictures of the scenery, which need no window, and puts them in the current folder.
void pictureScenery();

} // namespace ridgeline::ui

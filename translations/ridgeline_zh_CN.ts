<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en_GB">
<context>
    <name>Captions</name>
    <message>
        <source>%L1 km</source>
        <translation>%L1 km</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
    <message>
        <source>%L1 km E  %L2 km N  ·  %L3 m</source>
        <translation>东 %L1 km  北 %L2 km  ·  %L3 m</translation>
    </message>
</context>
<context>
    <name>DrawingSurface</name>
    <message>
        <source>The 3D view needs OpenGL 3.3, which this display does not offer.</source>
        <translation>3D 视图需要 OpenGL 3.3，但当前显示环境不支持。</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.3, and the graphics driver offers only %1 %2.%3.</source>
        <translation>3D 视图需要 OpenGL 3.3，但显卡驱动仅支持 %1 %2.%3。</translation>
    </message>
    <message>
        <source>The graphics driver could not start OpenGL 3.3.</source>
        <translation>显卡驱动无法启动 OpenGL 3.3。</translation>
    </message>
    <message>
        <source>The graphics driver keeps resetting itself.</source>
        <translation>显卡驱动程序不断重置。</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Ridgeline Manual</source>
        <translation>Ridgeline 手册</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
</context>
<context>
    <name>Menus</name>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>New from &amp;Heightmap…</source>
        <translation>从高度图新建(&amp;H)…</translation>
    </message>
    <message>
        <source>New from a Real Pla&amp;ce…</source>
        <translation>从真实地点新建(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>打开示例(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>&amp;Import Sketch…</source>
        <translation>导入草图(&amp;I)…</translation>
    </message>
    <message>
        <source>Ctrl+I</source>
        <translation>Ctrl+I</translation>
    </message>
    <message>
        <source>Sketch from E&amp;levation File…</source>
        <translation>从高程文件提取草图(&amp;L)…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Import Re&amp;gions…</source>
        <translation>导入区域(&amp;G)…</translation>
    </message>
    <message>
        <source>Import &amp;Water…</source>
        <translation>导入水域(&amp;W)…</translation>
    </message>
    <message>
        <source>Load G&amp;uide Heightmap…</source>
        <translation>载入引导高度图(&amp;U)…</translation>
    </message>
    <message>
        <source>Load &amp;Picture to Trace…</source>
        <translation>载入描摹图(&amp;P)…</translation>
    </message>
    <message>
        <source>Import &amp;Views…</source>
        <translation>导入视点(&amp;V)…</translation>
    </message>
    <message>
        <source>Export S&amp;ketch…</source>
        <translation>导出草图(&amp;K)…</translation>
    </message>
    <message>
        <source>Export Regions…</source>
        <translation>导出区域…</translation>
    </message>
    <message>
        <source>Export Water…</source>
        <translation>导出水域…</translation>
    </message>
    <message>
        <source>Export Views…</source>
        <translation>导出视点…</translation>
    </message>
    <message>
        <source>&amp;Export Terrain…</source>
        <translation>导出地形(&amp;E)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Export the terrain for an engine</source>
        <translation>导出地形供引擎使用</translation>
    </message>
    <message>
        <source>Export Again</source>
        <translation>再次导出</translation>
    </message>
    <message>
        <source>F6</source>
        <translation>F6</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>打开最近项目(&amp;R)</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>暂无</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Ctrl+Shift+Z</source>
        <translation>Ctrl+Shift+Z</translation>
    </message>
    <message>
        <source>Ctrl+Y</source>
        <translation>Ctrl+Y</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>撤销(&amp;U) %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>重做(&amp;R) %1</translation>
    </message>
    <message>
        <source>&amp;Delete Selected</source>
        <translation>删除所选(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Clear Sketch</source>
        <translation>清除草图</translation>
    </message>
    <message>
        <source>Ctrl+Del</source>
        <translation>Ctrl+Del</translation>
    </message>
    <message>
        <source>Clear Re&amp;gions</source>
        <translation>清除区域</translation>
    </message>
    <message>
        <source>Unlock &amp;All</source>
        <translation>全部解锁</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>T&amp;ools</source>
        <translation>工具(&amp;O)</translation>
    </message>
    <message>
        <source>Brush size ([ and ])</source>
        <translation>笔刷大小（[ 和 ]）</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>&amp;Smaller Brush</source>
        <translation>缩小笔刷(&amp;S)</translation>
    </message>
    <message>
        <source>[</source>
        <translation>[</translation>
    </message>
    <message>
        <source>&amp;Larger Brush</source>
        <translation>增大笔刷(&amp;L)</translation>
    </message>
    <message>
        <source>]</source>
        <translation>]</translation>
    </message>
    <message>
        <source>&amp;Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Fill a whole area with one click, instead of painting</source>
        <translation>单击即可填充整片区域，无需涂抹</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Show &amp;Strokes</source>
        <translation>显示笔画(&amp;S)</translation>
    </message>
    <message>
        <source>H</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Show or hide all that you drew</source>
        <translation>显示或隐藏绘制的所有内容</translation>
    </message>
    <message>
        <source>Show C&amp;ontours</source>
        <translation>显示等高线(&amp;O)</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>Show contours</source>
        <translation>显示等高线</translation>
    </message>
    <message>
        <source>Show &amp;Ridges and Valleys</source>
        <translation>显示山脊和山谷(&amp;R)</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Show &amp;Picture to Trace</source>
        <translation>显示描摹图(&amp;P)</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Show Automatic C&amp;lasses</source>
        <translation>显示自动类别(&amp;L)</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Ctrl+=</source>
        <translation>Ctrl+=</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit Map</source>
        <translation>显示完整地图(&amp;F)</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>Fit the map to the canvas</source>
        <translation>缩放地图以适合画布</translation>
    </message>
    <message>
        <source>Reset &amp;Camera</source>
        <translation>重置相机(&amp;C)</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>Reset the 3D camera</source>
        <translation>重置 3D 相机</translation>
    </message>
    <message>
        <source>Reset Pa&amp;nels</source>
        <translation>重置面板(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Terrain</source>
        <translation>地形(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Reroll</source>
        <translation>重掷(&amp;R)</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Reroll: another terrain from the same sketch</source>
        <translation>重掷：用同一草图生成另一个地形</translation>
    </message>
    <message>
        <source>Re&amp;generate All</source>
        <translation>全部重新生成(&amp;G)</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;Add Style from File…</source>
        <translation>从文件添加风格(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>更新(&amp;U)</translation>
    </message>
    <message>
        <source>F5</source>
        <translation>F5</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>Esc</source>
        <translation>Esc</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>How high the next ridge stands. At 100%, it is as high as the greatest in its style.</source>
        <translation>下一条山脊的高度。为 100% 时，与其风格中最高的山一样高。</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>新建(&amp;N)…</translation>
    </message>
    <message>
        <source>Import Rivers…</source>
        <translation>导入河流…</translation>
    </message>
    <message>
        <source>Save Picture…</source>
        <translation>保存图片…</translation>
    </message>
    <message>
        <source>F12</source>
        <translation>F12</translation>
    </message>
    <message>
        <source>Import Roads…</source>
        <translation>导入道路…</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>绘制</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水域</translation>
    </message>
    <message>
        <source>Refine</source>
        <translation>细化</translation>
    </message>
    <message>
        <source>Sculpt</source>
        <translation>雕刻</translation>
    </message>
    <message>
        <source>Build</source>
        <translation>建造</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>涂绘</translation>
    </message>
    <message>
        <source>Walk</source>
        <translation>行走</translation>
    </message>
    <message>
        <source>Paint in &amp;3D</source>
        <translation>在 &amp;3D 中绘制</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>Work the tool in the 3D view too. The right button then orbits</source>
        <translation>也在 3D 视图中使用工具。此时用右键环绕</translation>
    </message>
    <message>
        <source>New from a &amp;Drawn Map…</source>
        <translation>从手绘地图新建(&amp;D)…</translation>
    </message>
    <message>
        <source>Save Relief Map…</source>
        <translation>保存地貌晕渲图…</translation>
    </message>
</context>
<context>
    <name>MultiscalePanel</name>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>1 cell</source>
        <translation>1 格</translation>
    </message>
    <message>
        <source>%1 cells</source>
        <translation>%1 格</translation>
    </message>
    <message>
        <source>Change Jitter</source>
        <translation>更改抖动</translation>
    </message>
    <message>
        <source>How much of the variety goes to forms of this width</source>
        <translation>分配给这一宽度地貌的多样性比例</translation>
    </message>
    <message>
        <source>Brushed</source>
        <translation>笔刷塑形</translation>
    </message>
    <message>
        <source>Glued from the style</source>
        <translation>由风格拼贴</translation>
    </message>
    <message>
        <source>How strokes become large forms: raised and eroded, or covered with warped pieces of the style</source>
        <translation>笔画如何形成大型地貌：抬升后侵蚀，或用变形的风格片段覆盖</translation>
    </message>
    <message>
        <source>Change Large Forms</source>
        <translation>更改大型地貌</translation>
    </message>
    <message>
        <source>As the style&apos;s</source>
        <translation>与风格相同</translation>
    </message>
    <message>
        <source>2 times as fine</source>
        <translation>2 倍精细</translation>
    </message>
    <message>
        <source>4 times as fine</source>
        <translation>4 倍精细</translation>
    </message>
    <message>
        <source>8 times as fine</source>
        <translation>8 倍精细</translation>
    </message>
    <message>
        <source>Finer cells cover less ground, with the smallest forms borrowed from whichever style suits best</source>
        <translation>单元格越精细，覆盖的地面越小；最小的地貌借用自最合适的风格</translation>
    </message>
    <message>
        <source>Change Cell Size</source>
        <translation>更改单元格大小</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>多样性</translation>
    </message>
    <message>
        <source>Change Variety</source>
        <translation>更改多样性</translation>
    </message>
    <message>
        <source>Low takes the closest matches in the style, which may repeat. High strays further.</source>
        <translation>值低时采用风格中最接近的匹配，可能出现重复；值高时变化更大。</translation>
    </message>
    <message>
        <source>Forms</source>
        <translation>地貌</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>单元格</translation>
    </message>
    <message>
        <source>Variety at each level</source>
        <translation>各层级的多样性</translation>
    </message>
</context>
<context>
    <name>Panels</name>
    <message>
        <source>How many cells a shore may stray from the paint, to make bays and capes. 0 keeps to it exactly.</source>
        <translation>岸线可偏离涂绘范围多少格，以形成海湾和岬角。0 表示完全贴合。</translation>
    </message>
    <message>
        <source> cells</source>
        <translation> 格</translation>
    </message>
    <message>
        <source>Change Shore Play</source>
        <translation>更改岸线偏移</translation>
    </message>
    <message>
        <source>Swap Land and Water</source>
        <translation>互换水陆</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>A picture with the water in blue, or in white on black</source>
        <translation>以蓝色或黑底白色表示水域的图片</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>互换</translation>
    </message>
    <message>
        <source>Swap land and water. To draw an island, press this on an empty map and paint the land.</source>
        <translation>互换陆地和水域。要绘制岛屿，请在空白地图上单击此按钮，再涂绘陆地。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Take all the water away</source>
        <translation>移除所有水域</translation>
    </message>
    <message>
        <source>Clear Water</source>
        <translation>清除水域</translation>
    </message>
    <message>
        <source>Shore play</source>
        <translation>岸线偏移</translation>
    </message>
    <message>
        <source>How strongly the picture shows over the terrain</source>
        <translation>图片叠加在地形上的明显程度</translation>
    </message>
    <message>
        <source>Change Picture&apos;s Opacity</source>
        <translation>更改图片不透明度</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Take the picture away</source>
        <translation>移除此图片</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>移除图片</translation>
    </message>
    <message>
        <source>Or trace a map or a drawing.</source>
        <translation>也可以描摹地图或画稿。</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>载入…</translation>
    </message>
    <message>
        <source>Lay a map or a drawing over the terrain, to trace it</source>
        <translation>将地图或画稿叠加在地形上，以便描摹</translation>
    </message>
    <message>
        <source>Opacity</source>
        <translation>不透明度</translation>
    </message>
    <message>
        <source>Stamps</source>
        <translation>图章</translation>
    </message>
    <message>
        <source>None selected</source>
        <translation>未选择</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Set a real landform, such as a volcano, into the terrain</source>
        <translation>将火山等真实地貌嵌入地形</translation>
    </message>
    <message>
        <source>Take the selected stamp out</source>
        <translation>移除所选图章</translation>
    </message>
    <message>
        <source> km</source>
        <translation> km</translation>
    </message>
    <message>
        <source>Its longer side. Its heights grow with it.</source>
        <translation>长边的长度。高度随之缩放。</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Clockwise</source>
        <translation>顺时针</translation>
    </message>
    <message>
        <source> ×</source>
        <translation> ×</translation>
    </message>
    <message>
        <source>Multiplies its heights</source>
        <translation>高度的倍数</translation>
    </message>
    <message>
        <source>Scale Stamp</source>
        <translation>缩放图章</translation>
    </message>
    <message>
        <source>Turn Stamp</source>
        <translation>旋转图章</translation>
    </message>
    <message>
        <source>Change Stamp&apos;s Relief</source>
        <translation>更改图章起伏</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>起伏</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>Take the large forms and the extent of any heightmap</source>
        <translation>采用任意高度图的大型地貌和范围</translation>
    </message>
    <message>
        <source>Go back to the strokes alone</source>
        <translation>恢复为仅使用笔画</translation>
    </message>
    <message>
        <source>Remove Guide</source>
        <translation>移除引导图</translation>
    </message>
    <message>
        <source>Change Guide&apos;s Relief</source>
        <translation>更改引导图起伏</translation>
    </message>
    <message>
        <source>Turn a blocked-out level, or any rough heightmap, into real terrain.</source>
        <translation>将关卡白模或任意粗略的高度图变为真实地形。</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>The height of the ground at the selected pin</source>
        <translation>所选高程点处的地面高度</translation>
    </message>
    <message>
        <source>Change Pin&apos;s Height</source>
        <translation>更改高程点高度</translation>
    </message>
    <message>
        <source>Take the selected pin out, and let its ground go back</source>
        <translation>移除所选高程点，并让地面复原</translation>
    </message>
    <message>
        <source>Click the map with the Pin tool. A pin in water sets its level.</source>
        <translation>用高程点工具单击地图。水中的高程点可设定水位。</translation>
    </message>
</context>
<context>
    <name>Pictures</name>
    <message>
        <source>--picture needs one project file</source>
        <translation>--picture 需要一个项目文件</translation>
    </message>
    <message>
        <source>has no views</source>
        <translation>不含任何视图</translation>
    </message>
    <message>
        <source>a picture may have at most %1 pixels a side</source>
        <translation>图片每边最多 %1 像素</translation>
    </message>
    <message>
        <source>--sun takes a bearing from 0 to 360 and a height from 3 to 85, such as 248,27</source>
        <translation>--sun 需要 0 到 360 的方位角和 3 到 85 的高度角，例如 248,27</translation>
    </message>
    <message>
        <source>Write the 3D view of the project to a PNG file, with no window.</source>
        <translation>不打开窗口，把项目的 3D 视图写入 PNG 文件。</translation>
    </message>
    <message>
        <source>For --picture: a views file, with a camera for each picture.</source>
        <translation>用于 --picture：视图文件，每张图片一个相机。</translation>
    </message>
    <message>
        <source>For --picture: the sun&apos;s bearing and height, in degrees.</source>
        <translation>用于 --picture：太阳的方位角和高度角，单位为度。</translation>
    </message>
    <message>
        <source>For --picture: a biome&apos;s name or file.</source>
        <translation>用于 --picture：生物群系的名称或文件。</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>Ridgeline</source>
        <translation>Ridgeline</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Elevation files (%1)</source>
        <translation>高程文件 (%1)</translation>
    </message>
    <message>
        <source>Images (%1)</source>
        <translation>图像 (%1)</translation>
    </message>
    <message>
        <source>“%1” exists. Replace it?</source>
        <translation>“%1”已存在。要替换吗？</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>要保存对“%1”的更改吗？</translation>
    </message>
    <message>
        <source>Ridgeline stopped with unsaved work, last changed on %1. Open it?</source>
        <translation>Ridgeline 上次退出时有未保存的工作，最后修改于 %1。要打开吗？</translation>
    </message>
</context>
<context>
    <name>Renderer</name>
    <message>
        <source>The graphics driver rejected the %1 shader: %2</source>
        <translation>显卡驱动无法编译 %1 着色器：%2</translation>
    </message>
    <message>
        <source>The graphics driver has no room for a picture this large.</source>
        <translation>显卡驱动没有足够的空间容纳这么大的图像。</translation>
    </message>
    <message>
        <source>The graphics driver shows at most %1 cells a side.</source>
        <translation>显卡驱动每边最多只能显示 %1 格。</translation>
    </message>
</context>
<context>
    <name>Sentence</name>
    <message>
        <source>%1.</source>
        <extracomment>Makes a sentence of a note.</extracomment>
        <translation>%1。</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>the example has too many voids: it needs a whole piece at least %1 cells across</source>
        <translation>样本的数据空洞过多：需要一块至少 %1 格宽的完整区域</translation>
    </message>
    <message>
        <source>the example is too small: it has %1 cells, and needs at least %2 each way</source>
        <translation>样本太小：只有 %1 格，而每边至少需要 %2 格</translation>
    </message>
    <message>
        <source>the example is flat: it has no landforms to take a style from</source>
        <translation>样本是平地：没有可提取风格的地貌</translation>
    </message>
    <message>
        <source>the mesh would need more than %1 vertices: allow a larger error, or use tiles</source>
        <translation>网格所需顶点将超过 %1 个：请放宽误差或使用分块</translation>
    </message>
    <message>
        <source>a mesh&apos;s sides must be from 2 to %1 cells</source>
        <translation>网格的边长必须为 2 到 %1 格</translation>
    </message>
    <message>
        <source>%1: has too many voids to take detail from</source>
        <translation>%1：数据空洞过多，无法提取细节</translation>
    </message>
    <message>
        <source>the levels of detail must be from %1 to %2</source>
        <translation>细节层级数必须在 %1 到 %2 之间</translation>
    </message>
    <message>
        <source>the strength of detail must be from 0 to 3</source>
        <translation>细节强度必须在 0 到 3 之间</translation>
    </message>
    <message>
        <source>with detail it would be %1 cells across, and the limit is %2; the most levels that it can take is %3</source>
        <translation>添加细节后宽度将达 %1 格，而上限为 %2；最多只能添加 %3 个层级</translation>
    </message>
    <message>
        <source>it has too few cells to replace so many levels of its detail</source>
        <translation>单元格太少，无法替换这么多细节层级</translation>
    </message>
    <message>
        <source>it needs at least 2x2 cells to take detail</source>
        <translation>至少需要 2x2 格才能添加细节</translation>
    </message>
    <message>
        <source>there is no example to take detail from</source>
        <translation>没有可提取细节的样本</translation>
    </message>
    <message>
        <source>%1: an example needs at least %2 cells on each side</source>
        <translation>%1：样本每边至少需要 %2 格</translation>
    </message>
    <message>
        <source>%1: is too coarse to supply %2 at true size, so its own finest detail is shrunk to fit</source>
        <translation>%1：精度不足，无法按真实尺寸提供%2，因此已将其最精细的细节缩小以适配</translation>
    </message>
    <message>
        <source>the finest level</source>
        <translation>最精细的层级</translation>
    </message>
    <message>
        <source>the finest %1 levels</source>
        <translation>最精细的 %1 个层级</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>文件不存在</translation>
    </message>
    <message>
        <source>is not a zip file, or has been cut short</source>
        <translation>不是 zip 文件，或文件不完整</translation>
    </message>
    <message>
        <source>cannot be opened: %1</source>
        <translation>无法打开：%1</translation>
    </message>
    <message>
        <source>is not an ordinary file</source>
        <translation>不是普通文件</translation>
    </message>
    <message>
        <source>has an entry whose path leads outside the archive</source>
        <translation>含有路径指向压缩包之外的条目</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>claims %1 bytes, where %2 is the most</source>
        <translation>声明的大小为 %1 字节，而上限为 %2</translation>
    </message>
    <message>
        <source>cannot be unpacked</source>
        <translation>无法解压</translation>
    </message>
    <message>
        <source>has no labels: it is clear all over</source>
        <translation>没有标注：整张图都是透明的</translation>
    </message>
    <message>
        <source>is not a label picture: it must have flat areas in at most %1 colours</source>
        <translation>不是标注图：必须由纯色区域构成，且最多 %1 种颜色</translation>
    </message>
    <message>
        <source>has a class in %1, which the photograph&apos;s labels lack</source>
        <translation>含有颜色为 %1 的类别，但照片的标注中没有该类别</translation>
    </message>
    <message>
        <source>cannot start a download</source>
        <translation>无法开始下载</translation>
    </message>
    <message>
        <source>the answer is too long</source>
        <translation>响应内容过长</translation>
    </message>
    <message>
        <source>is truncated: it is too short for %1 cells</source>
        <translation>不完整：长度不足以容纳 %1 格</translation>
    </message>
    <message>
        <source>is truncated</source>
        <translation>不完整</translation>
    </message>
    <message>
        <source>does not match its header</source>
        <translation>与文件头不符</translation>
    </message>
    <message>
        <source>should be a name and one number</source>
        <translation>应为一个名称加一个数字</translation>
    </message>
    <message>
        <source>has no %1 in its header</source>
        <translation>文件头中没有 %1</translation>
    </message>
    <message>
        <source>has %1 %2, which must be a whole number from 1 to %3</source>
        <translation>%1 为 %2，但必须是 1 到 %3 之间的整数</translation>
    </message>
    <message>
        <source>%1: it has %2 values for %3 cells</source>
        <translation>%1：共有 %2 个值，而单元格为 %3</translation>
    </message>
    <message>
        <source>It ends early.</source>
        <translation>文件意外结束。</translation>
    </message>
    <message>
        <source>is truncated, damaged or too large (%1)</source>
        <translation>不完整、已损坏或过大（%1）</translation>
    </message>
    <message>
        <source>has no channels</source>
        <translation>没有通道</translation>
    </message>
    <message>
        <source>assumed that the channel &quot;%1&quot; holds the heights</source>
        <translation>已假定高度存放在通道“%1”中</translation>
    </message>
    <message>
        <source>has &quot;%1&quot; where a number should be</source>
        <translation>在应为数字的位置出现了“%1”</translation>
    </message>
    <message>
        <source>is too large: %1 cells, and the limit is as many as in %2; read a part of it, or give it overviews</source>
        <translation>过大：有 %1 格，而总格数不能超过 %2；请只读取一部分，或为其创建概视图（overviews）</translation>
    </message>
    <message>
        <source>assumed that the value %1 means no data</source>
        <translation>已假定值 %1 表示无数据</translation>
    </message>
    <message>
        <source>the file is too large to load whole: every %1 cells were averaged; read a part of it for its full detail</source>
        <translation>文件过大，无法完整载入：已按每 %1 格取平均值；如需完整细节，请只读取一部分</translation>
    </message>
    <message>
        <source>holds complex numbers, not heights</source>
        <translation>存放的是复数，而不是高度</translation>
    </message>
    <message>
        <source>is not an 8-bit colour picture, so it has no colour code</source>
        <translation>不是 8 位彩色图片，因此没有颜色编码</translation>
    </message>
    <message>
        <source>is damaged: it uses a colour that its palette lacks</source>
        <translation>已损坏：使用了调色板中没有的颜色</translation>
    </message>
    <message>
        <source>no height scale is given: assumed metres</source>
        <translation>未给出高度比例：已假定单位为米</translation>
    </message>
    <message>
        <source>no height scale is given: assumed heights from 0 to %1 m, for the slopes of hill country</source>
        <translation>未给出高度比例：已按丘陵的坡度，假定高度为 0 到 %1 m</translation>
    </message>
    <message>
        <source>half floats have only 11 bits: the steps were smoothed, but fine detail is lost; use 32 bits if you can</source>
        <translation>半精度浮点数只有 11 位精度：阶梯已平滑，但细微之处已丢失；请尽量使用 32 位</translation>
    </message>
    <message>
        <source>8-bit heights have only 256 levels: the steps were smoothed, but fine detail is lost; use 16 bits if you can</source>
        <translation>8 位高度只有 256 级：阶梯已平滑，但细微之处已丢失；请尽量使用 16 位</translation>
    </message>
    <message>
        <source>is a zip file with several rasters of the same ground; unpack the one you want</source>
        <translation>是含有同一地区多个栅格的 zip 文件；请解压出所需的那个</translation>
    </message>
    <message>
        <source>is not on the same grid as the other tiles; unpack the one you want</source>
        <translation>与其他分块不在同一格网上；请解压出所需的那个</translation>
    </message>
    <message>
        <source>is a zip file with too many files in it</source>
        <translation>zip 文件中的文件过多</translation>
    </message>
    <message>
        <source>is a zip file that is damaged or holds no raster</source>
        <translation>zip 文件已损坏或不含栅格</translation>
    </message>
    <message>
        <source>is a zip file with more than %1 tiles</source>
        <translation>zip 文件中的分块超过 %1 个</translation>
    </message>
    <message>
        <source>is a zip file with %1 rasters that do not say where they lie; unpack the one you want</source>
        <translation>zip 文件中有 %1 个未标明位置的栅格；请解压出所需的那个</translation>
    </message>
    <message>
        <source>of the zip file&apos;s rasters, took the one that has a place: %1</source>
        <translation>已从 zip 文件的栅格中选用带有位置信息的那个：%1</translation>
    </message>
    <message>
        <source>passed over the .json file beside it, which is for %1 cells</source>
        <translation>已忽略同目录下的 .json 文件，它对应的是 %1 格</translation>
    </message>
    <message>
        <source>the file has no header: assumed %1 cells of %2, %3</source>
        <translation>文件没有文件头：已假定为 %1 格、%2、%3</translation>
    </message>
    <message>
        <source>big-endian</source>
        <translation>大端序</translation>
    </message>
    <message>
        <source>little-endian</source>
        <translation>小端序</translation>
    </message>
    <message>
        <source>is truncated or damaged</source>
        <translation>不完整或已损坏</translation>
    </message>
    <message>
        <source>is truncated, or is not as described: its %1 bytes are not %2 cells</source>
        <translation>不完整或与描述不符：其 %1 字节与 %2 格不匹配</translation>
    </message>
    <message>
        <source>is truncated, or is not as described: its %1 bytes are not whole cells</source>
        <translation>不完整或与描述不符：其 %1 字节无法构成整数个单元格</translation>
    </message>
    <message>
        <source>has no column for the height</source>
        <translation>没有高度列</translation>
    </message>
    <message>
        <source>lacks a coordinate</source>
        <translation>缺少坐标</translation>
    </message>
    <message>
        <source>has no lines of plain numbers near its start; a thousands separator is not allowed</source>
        <translation>开头附近没有纯数字的行；不允许使用千位分隔符</translation>
    </message>
    <message>
        <source>is too large: the limit for a table is 1 GB and 4097x4097 points; convert it to a GeoTIFF</source>
        <translation>过大：表格的上限为 1 GB 和 4097x4097 个点；请转换为 GeoTIFF</translation>
    </message>
    <message>
        <source>has %1 values, and those before it have %2</source>
        <translation>有 %1 个值，而之前各行有 %2 个</translation>
    </message>
    <message>
        <source>has too few numbers to be a grid</source>
        <translation>数字太少，无法构成格网</translation>
    </message>
    <message>
        <source>has points that are not on a regular grid; grid them first, as gdal_grid does</source>
        <translation>含有不在规则格网上的点；请先用 gdal_grid 等工具将其格网化</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>无法读取：%1</translation>
    </message>
    <message>
        <source>is a folder, not a file</source>
        <translation>是文件夹，而不是文件</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>内容为空</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>cannot be written as glTF</source>
        <translation>无法写为 glTF</translation>
    </message>
    <message>
        <source>Terragen cannot hold heights or sides of more than 32767 cells; use another format</source>
        <translation>Terragen 无法容纳这样的高度或超过 32767 格的边长；请使用其他格式</translation>
    </message>
    <message>
        <source>there must be from 1 to %1 tiles each way</source>
        <translation>每个方向的分块数必须在 1 到 %1 之间</translation>
    </message>
    <message>
        <source>an export&apos;s sides must be from 2 to %1 cells</source>
        <translation>导出的边长必须为 2 到 %1 格</translation>
    </message>
    <message>
        <source>a world&apos;s longer side must be from %1 to %2 cells</source>
        <translation>大世界的长边必须为 %1 到 %2 格</translation>
    </message>
    <message>
        <source>a mesh&apos;s error must be from %1 to %2 m</source>
        <translation>网格误差必须为 %1 到 %2 m</translation>
    </message>
    <message>
        <source>%1 takes only squares of %2</source>
        <translation>%1 只接受边长为 %2 的正方形</translation>
    </message>
    <message>
        <source>there is no tile %1,%2: there are %3, counted from 0</source>
        <translation>分块 %1,%2 不存在：共有 %3 块，从 0 开始编号</translation>
    </message>
    <message>
        <source>a world&apos;s tiles may have at most %1 cells a side: ask for more of them</source>
        <translation>大世界的分块每边最多 %1 格：请增加分块数</translation>
    </message>
    <message>
        <source>the export would be %1 cells in all, and the limit is %2 a side</source>
        <translation>导出的总尺寸将达 %1 格，而每边上限为 %2</translation>
    </message>
    <message>
        <source>the world has %1 cells, in %2 tiles of %3</source>
        <translation>大世界共 %1 格，分为 %2 块，每块 %3 格</translation>
    </message>
    <message>
        <source>resampled from %1 to %2 cells</source>
        <translation>已从 %1 格重采样为 %2 格</translation>
    </message>
    <message>
        <source>Terragen needs square cells, so the size must have the terrain&apos;s shape: give only a width</source>
        <translation>Terragen 要求单元格为正方形，因此尺寸必须符合地形的长宽比：请只指定宽度</translation>
    </message>
    <message>
        <source>the cells are not square, so the scales across and down differ</source>
        <translation>单元格不是正方形，因此横向和纵向的比例不同</translation>
    </message>
    <message>
        <source>a heightmap&apos;s name must end in %1</source>
        <translation>高度图的文件名必须以 %1 结尾</translation>
    </message>
    <message>
        <source>a heightmap&apos;s name must end in %1 for %2</source>
        <translation>用于 %2 的高度图，其文件名必须以 %1 结尾</translation>
    </message>
    <message>
        <source>cannot be made: %1</source>
        <translation>无法创建：%1</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>单元格数</translation>
    </message>
    <message>
        <source>Cell width (m)</source>
        <translation>单元格宽度（m）</translation>
    </message>
    <message>
        <source>Cell height (m)</source>
        <translation>单元格高度（m）</translation>
    </message>
    <message>
        <source>Black (m)</source>
        <translation>黑色（m）</translation>
    </message>
    <message>
        <source>Lowest (m)</source>
        <translation>最低（m）</translation>
    </message>
    <message>
        <source>White (m)</source>
        <translation>白色（m）</translation>
    </message>
    <message>
        <source>Highest (m)</source>
        <translation>最高（m）</translation>
    </message>
    <message>
        <source>the terrain has no coordinate system, so the file has none</source>
        <translation>地形没有坐标系，因此文件也不含坐标系</translation>
    </message>
    <message>
        <source>the terrain has no %1 to make a map of</source>
        <translation>地形没有 %1 数据，无法生成相应贴图</translation>
    </message>
    <message>
        <source>tiles that an earlier run had finished, and that were kept: %1</source>
        <translation>已保留先前完成的分块：%1</translation>
    </message>
    <message>
        <source>%1 triangles, within %2 m of the terrain</source>
        <translation>%1 个三角形，与地形的误差在 %2 m 以内</translation>
    </message>
    <message>
        <source>cannot be written: the terrain lacks heights</source>
        <translation>无法写入：地形缺少高度数据</translation>
    </message>
    <message>
        <source>the place is off the map</source>
        <translation>该地点超出地图范围</translation>
    </message>
    <message>
        <source>a place must be from %1 to %2 km wide</source>
        <translation>地点的宽度必须为 %1 到 %2 km</translation>
    </message>
    <message>
        <source>a place must have from %1 to %2 cells a side</source>
        <translation>地点每边必须为 %1 到 %2 格</translation>
    </message>
    <message>
        <source>the server lacks %1 of the %2 tiles</source>
        <translation>%2 个瓦片中，服务器缺少 %1 个</translation>
    </message>
    <message>
        <source>its tiles are not heights in the Terrarium code</source>
        <translation>其瓦片不是 Terrarium 编码的高度数据</translation>
    </message>
    <message>
        <source>%1: their ground was filled in</source>
        <translation>%1：相应的地面已填补</translation>
    </message>
    <message>
        <source>has %1 in it, which stands for style %2, but the last style is number %3</source>
        <translation>含有%1，代表风格 %2，但最后一个风格的编号是 %3</translation>
    </message>
    <message>
        <source>red</source>
        <translation>红色</translation>
    </message>
    <message>
        <source>green</source>
        <translation>绿色</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>蓝色</translation>
    </message>
    <message>
        <source>yellow</source>
        <translation>黄色</translation>
    </message>
    <message>
        <source>magenta</source>
        <translation>品红色</translation>
    </message>
    <message>
        <source>cyan</source>
        <translation>青色</translation>
    </message>
    <message>
        <source>orange</source>
        <translation>橙色</translation>
    </message>
    <message>
        <source>violet</source>
        <translation>紫色</translation>
    </message>
    <message>
        <source>%1 is not a latitude and a longitude, such as 36.1, -112.1</source>
        <translation>%1 不是有效的纬度和经度，格式应如 36.1, -112.1</translation>
    </message>
    <message>
        <source>%1 is off the map: the latitude comes first and is at most 84, and a longitude at most 180</source>
        <translation>%1 超出地图范围：纬度在前，最大为 84；经度最大为 180</translation>
    </message>
    <message>
        <source>its levels were stretched to look like a photograph</source>
        <translation>已拉伸色阶，使其看起来像照片</translation>
    </message>
    <message>
        <source>is %1, but a photograph needs %2 pixels each way</source>
        <translation>尺寸为 %1，但照片每边至少需要 %2 像素</translation>
    </message>
    <message>
        <source>has no band %1: its last is %2</source>
        <translation>没有波段 %1：最后一个波段是 %2</translation>
    </message>
    <message>
        <source>of its %1 bands, %2, %3 and %4 were taken for red, green and blue</source>
        <translation>在 %1 个波段中，已将 %2、%3 和 %4 用作红、绿、蓝</translation>
    </message>
    <message>
        <source>shows nothing: it is all black, white, clear or without data</source>
        <translation>没有内容：全是黑色、白色、透明或无数据</translation>
    </message>
    <message>
        <source>was reduced to %1</source>
        <translation>已缩小到 %1</translation>
    </message>
    <message>
        <source>the photograph</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>is not a picture: it holds values that are not numbers</source>
        <translation>不是图片：含有非数字的值</translation>
    </message>
    <message>
        <source>is %1, which is not the shape of %2 (%3)</source>
        <translation>尺寸为 %1，与%2（%3）的长宽比不符</translation>
    </message>
    <message>
        <source>cannot find the folder of the running program</source>
        <translation>找不到当前程序所在的文件夹</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>无法写入：%1</translation>
    </message>
    <message>
        <source>is not a TIFF or a PNG with one band</source>
        <translation>不是单波段的 TIFF 或 PNG</translation>
    </message>
    <message>
        <source>is not a TIFF or a PNG with %1 bands</source>
        <translation>不是含 %1 个波段的 TIFF 或 PNG</translation>
    </message>
    <message>
        <source>is %1 and should be %2</source>
        <translation>尺寸为 %1，但应为 %2</translation>
    </message>
    <message>
        <source>cannot be decoded</source>
        <translation>无法解码</translation>
    </message>
    <message>
        <source>is a zip file with %1 rasters; unpack the one you want</source>
        <translation>是含有 %1 个栅格的 zip 文件；请解压出所需的那个</translation>
    </message>
    <message>
        <source>is a virtual raster, which points at other files; convert it to a GeoTIFF</source>
        <translation>是指向其他文件的虚拟栅格；请转换为 GeoTIFF</translation>
    </message>
    <message>
        <source>is an OpenEXR image, which serves only for heights; save it as a PNG</source>
        <translation>是 OpenEXR 图像，只能用作高度数据；请另存为 PNG</translation>
    </message>
    <message>
        <source>is text with a byte-order mark, and neither an Esri ASCII grid nor a table of numbers</source>
        <translation>是带字节顺序标记的文本，但既非 Esri ASCII 格网也非数字表格</translation>
    </message>
    <message>
        <source>is not an image or an elevation grid in a known format</source>
        <translation>不是已知格式的图像或高程格网</translation>
    </message>
    <message>
        <source>is too large: %1 cells, and the limit is as many as in %2</source>
        <translation>过大：有 %1 格，而总格数不能超过 %2</translation>
    </message>
    <message>
        <source>is truncated or damaged (%1)</source>
        <translation>不完整或已损坏（%1）</translation>
    </message>
    <message>
        <source>holds several grids, or none; save the one you want as a GeoTIFF</source>
        <translation>含有多个格网或不含格网；请将所需的格网另存为 GeoTIFF</translation>
    </message>
    <message>
        <source>is too large: it is stored in pieces of %1 cells, and the limit is %2</source>
        <translation>过大：按每块 %1 格存储，而上限为 %2</translation>
    </message>
    <message>
        <source>points at another file for its overviews, which is not allowed</source>
        <translation>其概视图指向其他文件，这是不允许的</translation>
    </message>
    <message>
        <source>points at a file outside its own folder, which is not allowed</source>
        <translation>指向所在文件夹之外的文件，这是不允许的</translation>
    </message>
    <message>
        <source>the cells are angles, and no latitude is given: assumed the equator</source>
        <translation>单元格以角度为单位，但未给出纬度：已假定位于赤道</translation>
    </message>
    <message>
        <source>heights are in the unknown unit &quot;%1&quot;: assumed metres</source>
        <translation>高度使用了未知单位“%1”：已假定为米</translation>
    </message>
    <message>
        <source>no coordinate system is given: assumed degrees of longitude and latitude</source>
        <translation>未给出坐标系：已假定为经纬度</translation>
    </message>
    <message>
        <source>the grid is turned from north: assumed that its top is north</source>
        <translation>格网偏离正北方向：已假定上方为北</translation>
    </message>
    <message>
        <source>the map is in feet, and heights have no unit: assumed feet</source>
        <translation>地图以英尺为单位，而高度没有单位：已假定为英尺</translation>
    </message>
    <message>
        <source>cannot have cells of %1 m</source>
        <translation>单元格大小不能为 %1 m</translation>
    </message>
    <message>
        <source>cannot have heights from %1 to %2 m</source>
        <translation>高度范围不能为 %1 到 %2 m</translation>
    </message>
    <message>
        <source>cannot have %1 cells</source>
        <translation>尺寸不能为 %1 格</translation>
    </message>
    <message>
        <source>has an impossible cell size of %1 by %2 m</source>
        <translation>单元格大小 %1 × %2 m 不合理</translation>
    </message>
    <message>
        <source>has no such part: it has %1 cells</source>
        <translation>没有指定的部分：其尺寸为 %1 格</translation>
    </message>
    <message>
        <source>no cell size is given: assumed %1 m</source>
        <translation>未给出单元格大小：已假定为 %1 m</translation>
    </message>
    <message>
        <source>has no heights: every cell is void</source>
        <translation>没有高度数据：所有单元格均为空</translation>
    </message>
    <message>
        <source>has an impossible height of %1 m</source>
        <translation>含有不合理的高度 %1 m</translation>
    </message>
    <message>
        <source>cannot be written: its folder does not exist</source>
        <translation>无法写入：所在文件夹不存在</translation>
    </message>
    <message>
        <source>is damaged: it has no number for %1</source>
        <translation>已损坏：缺少 %1 的数值</translation>
    </message>
    <message>
        <source>is damaged: it is not JSON with a width and a height</source>
        <translation>已损坏：不是含有宽度和高度的 JSON</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>has a line that is too long</source>
        <translation>含有过长的行</translation>
    </message>
    <message>
        <source>line %1 %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>the tiles&apos; address must start with http:// or https://, and have {z}, {x} and {y} in it</source>
        <translation>瓦片地址必须以 http:// 或 https:// 开头，并包含 {z}、{x} 和 {y}</translation>
    </message>
    <message>
        <source>cannot be reached (%1); is this computer offline?</source>
        <translation>无法连接（%1）；这台计算机是否未联网？</translation>
    </message>
    <message>
        <source>could not be downloaded (%1)</source>
        <translation>无法下载（%1）</translation>
    </message>
    <message>
        <source>is damaged, or is not an elevation tile of 256 pixels</source>
        <translation>已损坏，或不是 256 像素的高程瓦片</translation>
    </message>
    <message>
        <source>the server answered with status %1</source>
        <translation>服务器返回了状态码 %1</translation>
    </message>
    <message>
        <source>has no &quot;%1&quot;</source>
        <translation>缺少 &quot;%1&quot;</translation>
    </message>
    <message>
        <source>needs a number for %1</source>
        <translation>%1 必须是数字</translation>
    </message>
    <message>
        <source>needs a list of %1 numbers for %2</source>
        <translation>%2 必须是含 %1 个数字的列表</translation>
    </message>
    <message>
        <source>needs a list for %1</source>
        <translation>%1 必须是列表</translation>
    </message>
    <message>
        <source>each stroke</source>
        <translation>每条笔画</translation>
    </message>
    <message>
        <source>each point</source>
        <translation>每个点</translation>
    </message>
    <message>
        <source>needs true or false for &quot;on_ridge&quot;</source>
        <translation>&quot;on_ridge&quot; 必须是 true 或 false</translation>
    </message>
    <message>
        <source>needs &quot;automatic&quot;, &quot;sky&quot; or &quot;land&quot; for &quot;backdrop&quot;</source>
        <translation>&quot;backdrop&quot; 必须是 &quot;automatic&quot;、&quot;sky&quot; 或 &quot;land&quot;</translation>
    </message>
    <message>
        <source>is not JSON:%1</source>
        <translation>不是 JSON：%1</translation>
    </message>
    <message>
        <source>view %1 %2</source>
        <translation>视点 %1：%2</translation>
    </message>
    <message>
        <source>a picture&apos;s name must end in .png</source>
        <translation>图片的文件名必须以 .png 结尾</translation>
    </message>
    <message>
        <source>Olinda, Brazil</source>
        <translation>巴西，奥林达</translation>
    </message>
    <message>
        <source>the photograph has none of the class in %1, so its paint on the terrain is passed over</source>
        <translation>照片中没有颜色为 %1 的类别，因此已忽略该类别在地形上的涂绘</translation>
    </message>
    <message>
        <source>the crop lies outside its %1 cells</source>
        <translation>裁剪范围位于其 %1 格之外</translation>
    </message>
    <message>
        <source>the crop must take at least %1 of its %2 cells</source>
        <translation>必须从其 %2 格中至少裁剪出 %1 格</translation>
    </message>
    <message>
        <source>is damaged: %1</source>
        <translation>已损坏：%1</translation>
    </message>
    <message>
        <source>the list of built-in styles is missing</source>
        <translation>缺少内置风格列表</translation>
    </message>
    <message>
        <source>there is no folder for styles: name one in RIDGELINE_STYLES</source>
        <translation>没有存放风格的文件夹：请在 RIDGELINE_STYLES 中指定</translation>
    </message>
    <message>
        <source>is not in your own folder of styles, so it stays</source>
        <translation>不在您自己的风格文件夹中，因此未删除</translation>
    </message>
    <message>
        <source>cannot be removed: %1</source>
        <translation>无法删除：%1</translation>
    </message>
    <message>
        <source>the guide&apos;s relief is out of range</source>
        <translation>引导图的起伏超出范围</translation>
    </message>
    <message>
        <source>the list of places is missing or damaged</source>
        <translation>地点列表缺失或已损坏</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not in the list of places, and is not a latitude and a longitude</source>
        <translation>“%1”不在地点列表中，也不是纬度和经度</translation>
    </message>
    <message>
        <source>cannot be written: its skyline strokes have too many points</source>
        <translation>无法写入：天际线笔画的点过多</translation>
    </message>
    <message>
        <source>is damaged: in %1,%2</source>
        <translation>已损坏：在 %1 中，%2</translation>
    </message>
    <message>
        <source>is damaged: its %1 is not a whole number from %2 to %3</source>
        <translation>已损坏：其 %1 不是 %2 到 %3 之间的整数</translation>
    </message>
    <message>
        <source>is damaged: it has a cell size or a height that no terrain can have</source>
        <translation>已损坏：含有任何地形都不可能有的单元格大小或高度</translation>
    </message>
    <message>
        <source>is damaged: %1 %2</source>
        <translation>已损坏：%1 %2</translation>
    </message>
    <message>
        <source>is damaged: its %1 is out of range</source>
        <translation>已损坏：其 %1 超出范围</translation>
    </message>
    <message>
        <source>is damaged: its %1 is unknown</source>
        <translation>已损坏：其 %1 无法识别</translation>
    </message>
    <message>
        <source>is damaged: its %1 are not a list of %2 to %3</source>
        <translation>已损坏：其 %1 不是含 %2 到 %3 项的列表</translation>
    </message>
    <message>
        <source>is damaged: its style&apos;s voids and heights differ in size</source>
        <translation>已损坏：风格的数据空洞与高度数据尺寸不一致</translation>
    </message>
    <message>
        <source>is damaged: its style&apos;s photograph and heights differ in size</source>
        <translation>已损坏：风格的照片与高度数据尺寸不一致</translation>
    </message>
    <message>
        <source>is damaged: its seed is not a whole number</source>
        <translation>已损坏：种子不是整数</translation>
    </message>
    <message>
        <source>is damaged: the parts of its photograph differ in size</source>
        <translation>已损坏：照片各部分的尺寸不一致</translation>
    </message>
    <message>
        <source>is damaged: its texture has no classes</source>
        <translation>已损坏：纹理没有类别</translation>
    </message>
    <message>
        <source>is not a whole Ridgeline project: %1 %2</source>
        <translation>不是完整的 Ridgeline 项目：%1 %2</translation>
    </message>
    <message>
        <source>is not a Ridgeline project</source>
        <translation>不是 Ridgeline 项目</translation>
    </message>
    <message>
        <source>was saved by a newer Ridgeline, in format %1; this one reads up to format %2</source>
        <translation>由较新版本的 Ridgeline 以格式 %1 保存；此版本最高只能读取格式 %2</translation>
    </message>
    <message>
        <source>is damaged: its terrain and its colours differ in size</source>
        <translation>已损坏：地形与颜色的尺寸不一致</translation>
    </message>
    <message>
        <source>is damaged: its terrain and its layout differ in size</source>
        <translation>已损坏：地形与布局的尺寸不一致</translation>
    </message>
    <message>
        <source>the heights of %1</source>
        <translation>“%1”的高度数据</translation>
    </message>
    <message>
        <source>a style&apos;s scale must be from %1 to %2</source>
        <translation>风格的缩放必须在 %1 到 %2 之间</translation>
    </message>
    <message>
        <source>would be %1 at that scale, which is too large; crop it</source>
        <translation>按此比例缩放后将达 %1，尺寸过大；请先裁剪</translation>
    </message>
    <message>
        <source>no such file or style (%1)</source>
        <translation>没有此文件或风格（%1）</translation>
    </message>
    <message>
        <source>view %1 has its camera outside the map</source>
        <translation>视点 %1 的相机位于地图之外</translation>
    </message>
    <message>
        <source>a project holds at most %1 views</source>
        <translation>一个项目最多包含 %1 个视点</translation>
    </message>
    <message>
        <source>cannot be at the distance asked, because of another stroke</source>
        <translation>受另一条笔画影响，无法位于指定的距离</translation>
    </message>
    <message>
        <source>is left out: it conflicts with view %1, stroke %2, as one would hide the other at any distance</source>
        <translation>已被忽略：与视点 %1 的笔画 %2 冲突，无论距离多远都会有一条遮住另一条</translation>
    </message>
    <message>
        <source>is left out: it would need a cliff beside a camera, water or a pin</source>
        <translation>已被忽略：它需要在相机、水域或高程点旁形成悬崖</translation>
    </message>
    <message>
        <source>has its camera outside the map, so only strokes that point at the map can be met</source>
        <translation>相机位于地图之外，因此只有指向地图的笔画才能生效</translation>
    </message>
    <message>
        <source>has its camera under the ground, so it is lifted to stand 2 m above it</source>
        <translation>相机位于地下，因此已抬升到地面上方 2 m</translation>
    </message>
    <message>
        <source>is left out: it is too short from left to right to be a skyline</source>
        <translation>已被忽略：左右跨度太短，无法构成天际线</translation>
    </message>
    <message>
        <source>doubles back, so only its top is used</source>
        <translation>有折返，因此只使用了最上方的部分</translation>
    </message>
    <message>
        <source>is left out: it %1</source>
        <translation>已被忽略：它%1</translation>
    </message>
    <message>
        <source>is cut short where it %1</source>
        <translation>已在%1的位置截断</translation>
    </message>
    <message>
        <source>points off the map</source>
        <translation>指向地图之外</translation>
    </message>
    <message>
        <source>is too high in the sky</source>
        <translation>伸向过高的天空</translation>
    </message>
    <message>
        <source>points at the ground just in front of the camera</source>
        <translation>指向相机近前的地面</translation>
    </message>
    <message>
        <source>was shaky, and is smoothed</source>
        <translation>有抖动，已作平滑处理</translation>
    </message>
    <message>
        <source>is steeper than a hill can be, and is eased</source>
        <translation>比山坡可能达到的坡度更陡，已放缓</translation>
    </message>
    <message>
        <source>is met along only %1% of its length: it is finer than the cells there, or ground that is held is in the way</source>
        <translation>只有 %1% 的长度与地形贴合：它比该处的单元格更精细，或被固定不动的地面挡住</translation>
    </message>
    <message>
        <source>view %1, stroke %2 %3</source>
        <translation>视点 %1，笔画 %2：%3</translation>
    </message>
    <message>
        <source>has a stroke of more than 10000 points</source>
        <translation>含有超过 10000 个点的笔画</translation>
    </message>
    <message>
        <source>has a point that is out of range</source>
        <translation>含有超出范围的点</translation>
    </message>
    <message>
        <source>has a distance that is out of range</source>
        <translation>含有超出范围的距离</translation>
    </message>
    <message>
        <source>has an eye or a heading that is out of range</source>
        <translation>视点位置或朝向超出范围</translation>
    </message>
    <message>
        <source>needs a pitch from -89 to 89 degrees</source>
        <translation>俯仰角必须为 -89 到 89 度</translation>
    </message>
    <message>
        <source>needs a field of view from 5 to 120 degrees</source>
        <translation>视野必须为 5 到 120 度</translation>
    </message>
    <message>
        <source>needs an image of 16 to 32768 pixels each way</source>
        <translation>图像每边必须为 16 到 32768 像素</translation>
    </message>
    <message>
        <source>has more than 64 strokes</source>
        <translation>笔画超过 64 条</translation>
    </message>
    <message>
        <source>%1 views are too many: the limit is %2</source>
        <translation>视点过多（%1 个）：上限为 %2 个</translation>
    </message>
    <message>
        <source>is off the map</source>
        <translation>位于地图之外</translation>
    </message>
    <message>
        <source>%1 stamps are too many: the limit is %2</source>
        <translation>图章过多（%1 个）：上限为 %2 个</translation>
    </message>
    <message>
        <source>stamp %1 %2</source>
        <translation>图章 %1：%2</translation>
    </message>
    <message>
        <source>has too small a piece of ground</source>
        <translation>所取的地面太小</translation>
    </message>
    <message>
        <source>has a size, a turn or a relief that is out of range</source>
        <translation>大小、旋转或起伏超出范围</translation>
    </message>
    <message>
        <source>%1 pins are too many: the limit is %2</source>
        <translation>高程点过多（%1 个）：上限为 %2 个</translation>
    </message>
    <message>
        <source>pin %1 %2</source>
        <translation>高程点 %1：%2</translation>
    </message>
    <message>
        <source>has a height out of range</source>
        <translation>高度超出范围</translation>
    </message>
    <message>
        <source>a terrain takes from 1 to %1 styles</source>
        <translation>一个地形可使用 1 到 %1 种风格</translation>
    </message>
    <message>
        <source>a style&apos;s relief is out of range</source>
        <translation>风格的起伏超出范围</translation>
    </message>
    <message>
        <source>the window must lie within the terrain</source>
        <translation>窗口必须位于地形之内</translation>
    </message>
    <message>
        <source>a terrain of %1 cells is out of range: each side must be from %2 to %3</source>
        <translation>地形尺寸 %1 格超出范围：每边必须在 %2 到 %3 之间</translation>
    </message>
    <message>
        <source>a patch size of %1 cells is out of range: it must be from %2 to %3</source>
        <translation>拼块大小 %1 格超出范围：必须在 %2 到 %3 之间</translation>
    </message>
    <message>
        <source>the play of shores must be from 0 to %1 cells</source>
        <translation>岸线偏移必须为 0 到 %1 格</translation>
    </message>
    <message>
        <source>variety and jitter must be from 0 to 1</source>
        <translation>多样性和抖动必须在 0 到 1 之间</translation>
    </message>
    <message>
        <source>the magnification must be 1, 2, 4 or 8</source>
        <translation>放大倍数必须是 1、2、4 或 8</translation>
    </message>
    <message>
        <source>the example is too small for a glued guide: it needs %1 cells each way</source>
        <translation>样本太小，无法拼贴出引导图：每边需要 %1 格</translation>
    </message>
    <message>
        <source>patches of %1 cells do not fit in the example, which has room for %2</source>
        <translation>样本容纳不下 %1 格的拼块，最多只能容纳 %2 格</translation>
    </message>
    <message>
        <source>a simulation&apos;s side must be from %1 to %2</source>
        <translation>模拟的边长必须在 %1 到 %2 之间</translation>
    </message>
    <message>
        <source>the photograph has no heights to learn from</source>
        <translation>照片没有可供学习的高度数据</translation>
    </message>
    <message>
        <source>no class of the photograph may go anywhere</source>
        <translation>照片中没有任何可放置的类别</translation>
    </message>
    <message>
        <source>%1 of %2 pixels is out of range: each side must be from %3 to %4</source>
        <translation>%1尺寸 %2 像素超出范围：每边必须在 %3 到 %4 之间</translation>
    </message>
    <message>
        <source>the window must lie within the texture</source>
        <translation>窗口必须位于纹理之内</translation>
    </message>
    <message>
        <source>a photograph</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>no part of the photograph has a class</source>
        <translation>照片中没有任何部分指定了类别</translation>
    </message>
    <message>
        <source>a texture</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>part of the terrain has no class</source>
        <translation>部分地形没有类别</translation>
    </message>
    <message>
        <source>the photograph has none of class %1, or too little to copy from</source>
        <translation>照片中没有类别 %1，或其面积太小，无法复制</translation>
    </message>
    <message>
        <source>Grand Canyon, United States</source>
        <translation>美国，大峡谷</translation>
    </message>
    <message>
        <source>Stepped canyon</source>
        <translation>阶梯状峡谷</translation>
    </message>
    <message>
        <source>Monument Valley, United States</source>
        <translation>美国，纪念碑谷</translation>
    </message>
    <message>
        <source>Buttes and mesas</source>
        <translation>孤峰与方山</translation>
    </message>
    <message>
        <source>Yosemite, United States</source>
        <translation>美国，优胜美地</translation>
    </message>
    <message>
        <source>Glacial trough and granite domes</source>
        <translation>冰川槽谷与花岗岩穹丘</translation>
    </message>
    <message>
        <source>Zion, United States</source>
        <translation>美国，锡安</translation>
    </message>
    <message>
        <source>Sandstone slots</source>
        <translation>砂岩狭缝峡谷</translation>
    </message>
    <message>
        <source>Canyonlands, United States</source>
        <translation>美国，峡谷地</translation>
    </message>
    <message>
        <source>Winding canyons</source>
        <translation>蜿蜒的峡谷</translation>
    </message>
    <message>
        <source>Badlands, United States</source>
        <translation>美国，恶地</translation>
    </message>
    <message>
        <source>Gullied clay</source>
        <translation>冲沟密布的黏土</translation>
    </message>
    <message>
        <source>Death Valley, United States</source>
        <translation>美国，死亡谷</translation>
    </message>
    <message>
        <source>Desert ranges and fans</source>
        <translation>荒漠山脉与冲积扇</translation>
    </message>
    <message>
        <source>Appalachians, United States</source>
        <translation>美国，阿巴拉契亚山脉</translation>
    </message>
    <message>
        <source>Long folded ridges</source>
        <translation>绵长的褶皱山脊</translation>
    </message>
    <message>
        <source>Mount St Helens, United States</source>
        <translation>美国，圣海伦斯火山</translation>
    </message>
    <message>
        <source>Blown volcano</source>
        <translation>喷发崩塌的火山</translation>
    </message>
    <message>
        <source>Nā Pali Coast, Hawaii</source>
        <translation>夏威夷，纳帕利海岸</translation>
    </message>
    <message>
        <source>Fluted sea cliffs</source>
        <translation>沟槽状海崖</translation>
    </message>
    <message>
        <source>Canadian Rockies, Canada</source>
        <translation>加拿大，落基山脉</translation>
    </message>
    <message>
        <source>Tilted ranges</source>
        <translation>掀斜山脉</translation>
    </message>
    <message>
        <source>Torres del Paine, Chile</source>
        <translation>智利，百内</translation>
    </message>
    <message>
        <source>Granite spires and lakes</source>
        <translation>花岗岩尖峰与湖泊</translation>
    </message>
    <message>
        <source>Cordillera Blanca, Peru</source>
        <translation>秘鲁，布兰卡山脉</translation>
    </message>
    <message>
        <source>High ice peaks</source>
        <translation>高耸的冰峰</translation>
    </message>
    <message>
        <source>Mount Roraima, Venezuela</source>
        <translation>委内瑞拉，罗赖马山</translation>
    </message>
    <message>
        <source>Table mountains</source>
        <translation>桌状山</translation>
    </message>
    <message>
        <source>Dolomites, Italy</source>
        <translation>意大利，多洛米蒂山</translation>
    </message>
    <message>
        <source>Limestone towers</source>
        <translation>石灰岩塔峰</translation>
    </message>
    <message>
        <source>Matterhorn, Switzerland</source>
        <translation>瑞士，马特洪峰</translation>
    </message>
    <message>
        <source>Horns and glaciers</source>
        <translation>角峰与冰川</translation>
    </message>
    <message>
        <source>Val d&apos;Orcia, Italy</source>
        <translation>意大利，奥尔恰谷</translation>
    </message>
    <message>
        <source>Rolling farmland</source>
        <translation>起伏的农田</translation>
    </message>
    <message>
        <source>Geirangerfjord, Norway</source>
        <translation>挪威，盖朗厄尔峡湾</translation>
    </message>
    <message>
        <source>Fjords</source>
        <translation>峡湾</translation>
    </message>
    <message>
        <source>Lofoten, Norway</source>
        <translation>挪威，罗弗敦群岛</translation>
    </message>
    <message>
        <source>Peaks in the sea</source>
        <translation>海中群峰</translation>
    </message>
    <message>
        <source>Glen Coe, Scotland</source>
        <translation>苏格兰，格伦科峡谷</translation>
    </message>
    <message>
        <source>Worn highlands</source>
        <translation>久经侵蚀的高地</translation>
    </message>
    <message>
        <source>Landmannalaugar, Iceland</source>
        <translation>冰岛，兰德曼纳劳卡</translation>
    </message>
    <message>
        <source>Volcanic hills</source>
        <translation>火山丘陵</translation>
    </message>
    <message>
        <source>Verdon Gorge, France</source>
        <translation>法国，韦尔东峡谷</translation>
    </message>
    <message>
        <source>Limestone gorge</source>
        <translation>石灰岩峡谷</translation>
    </message>
    <message>
        <source>Sossusvlei, Namibia</source>
        <translation>纳米比亚，索苏斯盐沼</translation>
    </message>
    <message>
        <source>Giant dunes</source>
        <translation>巨型沙丘</translation>
    </message>
    <message>
        <source>Drakensberg, South Africa</source>
        <translation>南非，德拉肯斯山脉</translation>
    </message>
    <message>
        <source>Great escarpment</source>
        <translation>大陡崖</translation>
    </message>
    <message>
        <source>Kilimanjaro, Tanzania</source>
        <translation>坦桑尼亚，乞力马扎罗山</translation>
    </message>
    <message>
        <source>Lone volcano</source>
        <translation>孤立的火山</translation>
    </message>
    <message>
        <source>Wadi Rum, Jordan</source>
        <translation>约旦，瓦迪拉姆</translation>
    </message>
    <message>
        <source>Rock islands in sand</source>
        <translation>沙海中的岩岛</translation>
    </message>
    <message>
        <source>Mount Everest, Nepal</source>
        <translation>尼泊尔，珠穆朗玛峰</translation>
    </message>
    <message>
        <source>The highest peaks</source>
        <translation>世界最高的群峰</translation>
    </message>
    <message>
        <source>Guilin, China</source>
        <translation>中国，桂林</translation>
    </message>
    <message>
        <source>Karst towers</source>
        <translation>喀斯特峰林</translation>
    </message>
    <message>
        <source>Loess Plateau, China</source>
        <translation>中国，黄土高原</translation>
    </message>
    <message>
        <source>Dense ravines</source>
        <translation>密集的沟壑</translation>
    </message>
    <message>
        <source>Mount Fuji, Japan</source>
        <translation>日本，富士山</translation>
    </message>
    <message>
        <source>Volcanic cone</source>
        <translation>火山锥</translation>
    </message>
    <message>
        <source>Blue Mountains, Australia</source>
        <translation>澳大利亚，蓝山</translation>
    </message>
    <message>
        <source>Cliff-edged plateau</source>
        <translation>悬崖环绕的高原</translation>
    </message>
    <message>
        <source>Milford Sound, New Zealand</source>
        <translation>新西兰，米尔福德峡湾</translation>
    </message>
    <message>
        <source>Steep fjords</source>
        <translation>陡峭的峡湾</translation>
    </message>
    <message>
        <source>Jacksboro Fault, Tennessee</source>
        <translation>田纳西州，杰克斯伯勒断层</translation>
    </message>
    <message>
        <source>Public-domain SRTM elevation data (NASA), from Matplotlib&apos;s sample data</source>
        <translation>公有领域的 SRTM 高程数据（NASA），取自 Matplotlib 的示例数据</translation>
    </message>
    <message>
        <source>Alpine (simulated)</source>
        <translation>高山（模拟）</translation>
    </message>
    <message>
        <source>Simulated by Ridgeline&apos;s erosion model; not a real place</source>
        <translation>由 Ridgeline 的侵蚀模型模拟，并非真实地点</translation>
    </message>
    <message>
        <source>Canyon (simulated)</source>
        <translation>峡谷（模拟）</translation>
    </message>
    <message>
        <source>Rolling hills (simulated)</source>
        <translation>起伏丘陵（模拟）</translation>
    </message>
    <message>
        <source>is larger than an example need be, so its most typical part is used, in full detail: %1,%2,%3,%4</source>
        <translation>超出了样本所需的大小，因此以完整细节使用其中最典型的部分：%1,%2,%3,%4</translation>
    </message>
    <message>
        <source>the terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>at most %1 detail patches can be placed</source>
        <translation>最多只能放置 %1 个细节块</translation>
    </message>
    <message>
        <source>a detail patch needs at least %1 cells on each side</source>
        <translation>细节块每边至少需要 %1 个单元格</translation>
    </message>
    <message>
        <source>a detail patch must have its centre on the map</source>
        <translation>细节块的中心必须在地图上</translation>
    </message>
    <message>
        <source>would replace the input %1; choose another name for the output</source>
        <translation>会覆盖输入文件 %1；请为输出另选一个名称</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>Draw Ridge</source>
        <translation>绘制山脊</translation>
    </message>
    <message>
        <source>Draw Valley</source>
        <translation>绘制山谷</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Reroll Ground</source>
        <translation>重掷地面</translation>
    </message>
    <message>
        <source>Paint Land</source>
        <translation>涂绘陆地</translation>
    </message>
    <message>
        <source>Paint Water</source>
        <translation>涂绘水域</translation>
    </message>
    <message>
        <source>Paint Region</source>
        <translation>涂绘区域</translation>
    </message>
    <message>
        <source>Paint Detail</source>
        <translation>涂绘细节</translation>
    </message>
    <message>
        <source>Paint Class</source>
        <translation>涂绘类别</translation>
    </message>
    <message>
        <source>Paint Class on Photograph</source>
        <translation>在照片上涂绘类别</translation>
    </message>
    <message>
        <source>the %1 stage has nothing to do</source>
        <translation>%1 阶段没有要做的工作</translation>
    </message>
    <message>
        <source>the %1 stage needs the %2 stage to be up to date</source>
        <translation>%1 阶段要求 %2 阶段已是最新</translation>
    </message>
    <message>
        <source>colour needs a terrain or painted classes</source>
        <translation>上色需要地形或已绘制的类别</translation>
    </message>
    <message>
        <source>skylines need a style</source>
        <translation>天际线需要一种风格</translation>
    </message>
    <message>
        <source>there is no stage called %1</source>
        <translation>没有名为 %1 的阶段</translation>
    </message>
    <message>
        <source>Glacial (simulated)</source>
        <translation>冰川地貌（模拟）</translation>
    </message>
    <message>
        <source>Volcanic (simulated)</source>
        <translation>火山（模拟）</translation>
    </message>
    <message>
        <source>Desert (simulated)</source>
        <translation>荒漠（模拟）</translation>
    </message>
    <message>
        <source>the amount of erosion must be from 0 to 1</source>
        <translation>侵蚀量必须在 0 到 1 之间</translation>
    </message>
    <message>
        <source>the width of the land must be from 250 m to 5000 km</source>
        <translation>地形的宽度必须在 250 m 到 5000 km 之间</translation>
    </message>
    <message>
        <source>the summit must be from 1 m to 30 km high</source>
        <translation>顶峰高度必须在 1 m 到 30 km 之间</translation>
    </message>
    <message>
        <source>a terrain of %1 cells is too narrow for its length</source>
        <translation>%1 个单元的地形相对其长度过窄</translation>
    </message>
    <message>
        <source>Reset Erosion</source>
        <translation>重置侵蚀</translation>
    </message>
    <message>
        <source>Erode More</source>
        <translation>加强侵蚀</translation>
    </message>
    <message>
        <source>Erode Less</source>
        <translation>减弱侵蚀</translation>
    </message>
    <message>
        <source>is damaged: its terrain and its maps of erosion differ in size</source>
        <translation>已损坏：其地形与侵蚀贴图大小不同</translation>
    </message>
    <message>
        <source>is larger than 16 MiB, the limit for a JSON file</source>
        <translation>超过 16 MiB（JSON 文件的上限）</translation>
    </message>
    <message>
        <source>feature %1 (&quot;%2&quot;)</source>
        <translation>要素 %1（“%2”）</translation>
    </message>
    <message>
        <source>feature %1</source>
        <translation>要素 %1</translation>
    </message>
    <message>
        <source>%1 has no type of geometry</source>
        <translation>%1 没有几何类型</translation>
    </message>
    <message>
        <source>%1 is a %2, and not a LineString</source>
        <translation>%1 是 %2，而不是 LineString</translation>
    </message>
    <message>
        <source>is one line too many: the limit is %1</source>
        <translation>超出了线条数量上限 %1</translation>
    </message>
    <message>
        <source>needs a list of from 2 to %1 points</source>
        <translation>需要包含 2 到 %1 个点的列表</translation>
    </message>
    <message>
        <source>needs two numbers for point %1</source>
        <translation>的第 %1 个点需要两个数字</translation>
    </message>
    <message>
        <source>%1 needs a number from %2 to %3 for &quot;%4&quot;</source>
        <translation>%1 的“%4”需要 %2 到 %3 之间的数字</translation>
    </message>
    <message>
        <source>is not GeoJSON: it needs a &quot;type&quot; and a list of &quot;features&quot;</source>
        <translation>不是 GeoJSON：需要“type”和“features”列表</translation>
    </message>
    <message>
        <source>has no lines: %1</source>
        <translation>没有线条：%1</translation>
    </message>
    <message>
        <source>has no lines</source>
        <translation>没有线条</translation>
    </message>
    <message>
        <source>features that are not lines, and that were passed over: %1; %2</source>
        <translation>因不是线条而被跳过的要素：%1 个；%2</translation>
    </message>
    <message>
        <source>give metres east and north of the south-west corner of the map, which is %1 m by %2 m</source>
        <translation>请给出从地图西南角向东、向北的米数，地图大小为 %1 米 × %2 米</translation>
    </message>
    <message>
        <source>%1 has coordinates that look like degrees: %2</source>
        <translation>%1 的坐标看起来是经纬度：%2</translation>
    </message>
    <message>
        <source>%1 has a point that is far off the map: %2</source>
        <translation>%1 有一个点远在地图之外：%2</translation>
    </message>
    <message>
        <source>is damaged: one of its rivers is off the map</source>
        <translation>已损坏：有一条河流在地图之外</translation>
    </message>
    <message>
        <source>is left out: too little of it lies on land</source>
        <translation>被略过：位于陆地上的部分太少</translation>
    </message>
    <message>
        <source>leaves the map, so only the part on it is used</source>
        <translation>超出了地图，因此只使用地图内的部分</translation>
    </message>
    <message>
        <source>crosses itself, so its loop is cut out</source>
        <translation>与自身相交，因此已去掉环路</translation>
    </message>
    <message>
        <source>has both ends at sea, so it runs both ways from its highest ground</source>
        <translation>两端都在海中，因此从最高处向两边流</translation>
    </message>
    <message>
        <source>falls into many pieces, so only the %1 longest are used</source>
        <translation>被分成许多段，因此只使用最长的 %1 段</translation>
    </message>
    <message>
        <source>meets ground that is locked or pinned, and finds its own way from there</source>
        <translation>遇到已锁定或已固定高度的地面，之后自行寻路</translation>
    </message>
    <message>
        <source>lake %1 is held low by water, or by ground that is locked or pinned</source>
        <translation>湖泊 %1 因水域或已锁定、已固定高度的地面而无法升高</translation>
    </message>
    <message>
        <source>lake %1 is only %2 m deep: any higher, it would spill out of its valley</source>
        <translation>湖泊 %1 只有 %2 米深：再高就会溢出山谷</translation>
    </message>
    <message>
        <source>river %1 %2</source>
        <translation>河流 %1 %2</translation>
    </message>
    <message>
        <source>the wetness must be from 0 to 1</source>
        <translation>湿润度必须在 0 到 1 之间</translation>
    </message>
    <message>
        <source>a project holds at most %1 drawn rivers and %2 dams</source>
        <translation>一个项目最多容纳 %1 条绘制的河流和 %2 座堤坝</translation>
    </message>
    <message>
        <source>river %1 must have from 2 to %2 points</source>
        <translation>河流 %1 必须有 2 到 %2 个点</translation>
    </message>
    <message>
        <source>river %1 has a point that is far off the map</source>
        <translation>河流 %1 有一个点远在地图之外</translation>
    </message>
    <message>
        <source>river %1 must be from 0.5 m to 5000 m wide</source>
        <translation>河流 %1 的宽度必须在 0.5 米到 5000 米之间</translation>
    </message>
    <message>
        <source>lake %1 must be on the map, and from 0.5 m to 5000 m deep</source>
        <translation>湖泊 %1 必须位于地图内，深度在 0.5 米到 5000 米之间</translation>
    </message>
    <message>
        <source>is over %1 times as long as the map, and is cut short there</source>
        <translation>长度超过地图的 %1 倍，已在该处截断</translation>
    </message>
    <message>
        <source>is too wide for this map, and is made %1 m wide</source>
        <translation>对这张地图来说太宽，已改为 %1 米宽</translation>
    </message>
    <message>
        <source>is not JSON that can be read: its lists are nested more than %1 deep</source>
        <translation>不是可读取的 JSON：列表嵌套超过 %1 层</translation>
    </message>
    <message>
        <source>lake %1 is left out: there is no valley there that holds a lake of that depth</source>
        <translation>湖泊 %1 被略过：那里没有能容纳这种深度湖水的山谷</translation>
    </message>
    <message>
        <source>%1 must be a colour such as #5a7030</source>
        <translation>%1 必须是颜色，例如 #5a7030</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3</source>
        <translation>%1 必须是 %2 到 %3 之间的数</translation>
    </message>
    <message>
        <source>%1 must be an object, in braces</source>
        <translation>%1 必须是花括号中的对象</translation>
    </message>
    <message>
        <source>%1 has no setting called %2</source>
        <translation>%1 没有名为 %2 的设置</translation>
    </message>
    <message>
        <source>shape must be conifer, broadleaf, palm or cactus</source>
        <translation>shape 必须是 conifer、broadleaf、palm 或 cactus</translation>
    </message>
    <message>
        <source>a biome</source>
        <translation>生物群系</translation>
    </message>
    <message>
        <source>title must be text of at most %1 bytes</source>
        <translation>title 必须是不超过 %1 字节的文本</translation>
    </message>
    <message>
        <source>the map is too large for all its plants, so one in %1 is written; an export with more cells has more</source>
        <translation>地图太大，无法写出全部植物，每 %1 株只写出一株；导出的单元格越多，植物越多</translation>
    </message>
    <message>
        <source>is neither a file nor a biome: alpine, temperate, desert, tropical, arctic or volcanic</source>
        <translation>既不是文件，也不是生物群系：alpine、temperate、desert、tropical、arctic 或 volcanic</translation>
    </message>
    <message>
        <source>Paint Material</source>
        <translation>绘制材质</translation>
    </message>
    <message>
        <source>Reset Plants</source>
        <translation>重置植物</translation>
    </message>
    <message>
        <source>Thicken Plants</source>
        <translation>加密植物</translation>
    </message>
    <message>
        <source>Thin Plants</source>
        <translation>减少植物</translation>
    </message>
    <message>
        <source>there is no such class</source>
        <translation>没有这个类别</translation>
    </message>
    <message>
        <source>the photograph needs one class at least</source>
        <translation>照片至少需要一个类别</translation>
    </message>
    <message>
        <source>Alpine</source>
        <translation>高山</translation>
    </message>
    <message>
        <source>Arctic</source>
        <translation>极地</translation>
    </message>
    <message>
        <source>Desert</source>
        <translation>荒漠</translation>
    </message>
    <message>
        <source>Temperate</source>
        <translation>温带</translation>
    </message>
    <message>
        <source>Tropical</source>
        <translation>热带</translation>
    </message>
    <message>
        <source>Volcanic</source>
        <translation>火山</translation>
    </message>
    <message>
        <source>water lies between its points %1 and %2</source>
        <translation>它的第 %1 点和第 %2 点之间隔着水</translation>
    </message>
    <message>
        <source>between its points %1 and %2 the ground is too steep for a grade of %3%: allow a steeper one, or move a point</source>
        <translation>它的第 %1 点和第 %2 点之间地面太陡，%3% 的坡度不够：请允许更大的坡度，或移动一个点</translation>
    </message>
    <message>
        <source>its point %1 is in the water</source>
        <translation>它的第 %1 点在水中</translation>
    </message>
    <message>
        <source>all its points are in one place</source>
        <translation>它的所有点都在同一位置</translation>
    </message>
    <message>
        <source>road %1 has no way: %2</source>
        <translation>道路 %1 无路可走：%2</translation>
    </message>
    <message>
        <source>%1 has its point %2 off the map</source>
        <translation>%1 的第 %2 点在地图之外</translation>
    </message>
    <message>
        <source>is damaged: a point of its earthworks is missing or off the map</source>
        <translation>已损坏：其土方工程的某个点缺失或在地图之外</translation>
    </message>
    <message>
        <source>a project holds at most %1 sculpting strokes, %2 pads and %3 roads</source>
        <translation>一个项目最多有 %1 笔雕刻、%2 个平台和 %3 条道路</translation>
    </message>
    <message>
        <source>a sculpting stroke is off the map, or past its limits</source>
        <translation>某笔雕刻在地图之外，或超出限制</translation>
    </message>
    <message>
        <source>pad %1 needs from 3 to %2 corners, all on the map</source>
        <translation>平台 %1 需要 3 到 %2 个角点，且都在地图上</translation>
    </message>
    <message>
        <source>road %1 needs from 2 to %2 points, all on the map</source>
        <translation>道路 %1 需要 2 到 %2 个点，且都在地图上</translation>
    </message>
    <message>
        <source>road %1 needs a width from 1 to 100 m, and a greatest grade from 0.01 to 1</source>
        <translation>道路 %1 的宽度须为 1 到 100 米，最大坡度须为 0.01 到 1</translation>
    </message>
    <message>
        <source>read as %1; water: %2%, high ground: %3%, rivers: %4</source>
        <translation>已按%1读取；水域：%2%，高地：%3%，河流：%4</translation>
    </message>
    <message>
        <source>a coloured map</source>
        <translation>彩色地图</translation>
    </message>
    <message>
        <source>an inked map</source>
        <translation>线描地图</translation>
    </message>
    <message>
        <source>is %1, which is too small or too narrow for a map</source>
        <translation>尺寸为 %1，作为地图太小或太窄</translation>
    </message>
    <message>
        <source>looks like a photograph of paper: the sheet was straightened, and its light evened out</source>
        <translation>看起来是纸张的照片：已校正纸面并使光照均匀</translation>
    </message>
    <message>
        <source>Japan&apos;s GSI code</source>
        <translation>日本 GSI 编码</translation>
    </message>
    <message>
        <source>is a colour picture, and neither Terrain-RGB nor Terrarium; heights must be grey, or in a code that you give</source>
        <translation>是彩色图片，既非 Terrain-RGB 也非 Terrarium；高度须为灰度，或使用你指定的编码</translation>
    </message>
    <message>
        <source>assumed that the colours are %1</source>
        <translation>已假定颜色为 %1</translation>
    </message>
    <message>
        <source>assumed that the colours are %1; %2 would give heights from %3 to %4 m</source>
        <translation>已假定颜色为 %1；若按 %2，高度为 %3 至 %4 米</translation>
    </message>
    <message>
        <source>metres</source>
        <translation>米</translation>
    </message>
    <message>
        <source>feet</source>
        <translation>英尺</translation>
    </message>
    <message>
        <source>decimetres</source>
        <translation>分米</translation>
    </message>
    <message>
        <source>centimetres</source>
        <translation>厘米</translation>
    </message>
    <message>
        <source>millimetres</source>
        <translation>毫米</translation>
    </message>
    <message>
        <source>its cells are only %1 m wide: they are probably in degrees or kilometres</source>
        <translation>单元格仅宽 %1 米：单位可能是度或千米</translation>
    </message>
    <message>
        <source>its cells are %1 m wide, which is too wide for this land: they are probably in another unit</source>
        <translation>单元格宽 %1 米，对此地形而言过宽：可能使用了其他单位</translation>
    </message>
    <message>
        <source>its heights reach %1 m, which none on Earth do</source>
        <translation>高度达到 %1 米，地球上没有这样的高度</translation>
    </message>
    <message>
        <source>%1: check the range that was given</source>
        <translation>%1：请检查所给的范围</translation>
    </message>
    <message>
        <source>%1: so few cells do that they probably stand for no data</source>
        <translation>%1：这样的单元格极少，可能表示无数据</translation>
    </message>
    <message>
        <source>%1: they are probably in %2</source>
        <translation>%1：单位可能是%2</translation>
    </message>
    <message>
        <source>%1: they are probably levels, and need a range in metres</source>
        <translation>%1：它们可能是灰阶值，需要以米为单位的范围</translation>
    </message>
    <message>
        <source>its mean slope is %1°, which is steeper than any land</source>
        <translation>平均坡度为 %1°，比任何真实地形都陡</translation>
    </message>
    <message>
        <source>%1: its heights are probably in %2, or its cells are wider</source>
        <translation>%1：高度单位可能是%2，或单元格实际更宽</translation>
    </message>
    <message>
        <source>%1: its cells are probably wider</source>
        <translation>%1：单元格实际可能更宽</translation>
    </message>
    <message>
        <source>its heights run only from %1 to %2 m: they are probably shares or kilometres, and need a range in metres</source>
        <translation>高度仅从 %1 到 %2 米：可能是比例值或千米，需要以米为单位的范围</translation>
    </message>
    <message>
        <source>assumed that each cell has %1 channels, and took the first</source>
        <translation>已假定每个单元格有 %1 个通道，并取第一个</translation>
    </message>
    <message>
        <source>is a RAW file whose size is not clear from its %1 bytes: give its width and height, unless it is truncated or has a header to skip</source>
        <translation>是 RAW 文件，无法从其 %1 字节判断尺寸：请给出宽和高，除非文件被截断或有需跳过的文件头</translation>
    </message>
    <message>
        <source>has only %1 bytes, so nothing is left after a header of %2</source>
        <translation>只有 %1 字节，跳过 %2 字节的文件头后没有剩余内容</translation>
    </message>
    <message>
        <source>cliffs surround the value %1, which may stand for no data</source>
        <translation>数值 %1 的四周都是陡崖，它可能表示无数据</translation>
    </message>
    <message>
        <source>only a name such as N34W119.hgt says where a tile lies: assumed the equator, so it may be too wide; give it back its name</source>
        <translation>只有 N34W119.hgt 这样的文件名才能说明图块位置：已假定位于赤道，因此可能过宽；请恢复原名</translation>
    </message>
    <message>
        <source>no known headings name the columns: assumed that column %1 is east, %2 is north and %3 is the height</source>
        <translation>没有可识别的列标题：已假定第 %1 列为东坐标，第 %2 列为北坐标，第 %3 列为高度</translation>
    </message>
    <message>
        <source>stray spikes that were removed: %1</source>
        <translation>已去除的异常尖峰：%1</translation>
    </message>
    <message>
        <source>covers only %1% of the photograph&apos;s ground, and was stretched over it; crop both to the same ground</source>
        <translation>只覆盖照片范围的 %1%，已被拉伸；请将两者裁剪到同一范围</translation>
    </message>
    <message>
        <source>only %1% of it is the photograph&apos;s ground, and it was shrunk to fit; crop both to the same ground</source>
        <translation>只有 %1% 属于照片范围，已被缩小；请将两者裁剪到同一范围</translation>
    </message>
    <message>
        <source>is too large: the limit for an SVG drawing is 100 MB; save it as a PNG</source>
        <translation>过大：SVG 图形的上限为 100 MB；请另存为 PNG</translation>
    </message>
    <message>
        <source>is an SVG drawing, which needs librsvg 2.52 or later; install that, or save it as a PNG</source>
        <translation>是 SVG 图形，需要 librsvg 2.52 或更高版本；请安装它，或另存为 PNG</translation>
    </message>
    <message>
        <source>is an SVG drawing with no size; give it a width and a height, or a viewBox</source>
        <translation>是没有尺寸的 SVG 图形；请为其设置宽和高，或 viewBox</translation>
    </message>
    <message>
        <source>save it as a PNG or a TIFF, with 16 bits if it holds heights</source>
        <translation>请另存为 PNG 或 TIFF；若含高度，请用 16 位</translation>
    </message>
    <message>
        <source>grid its ground points and save them as a GeoTIFF, as PDAL, CloudCompare or QGIS can</source>
        <translation>请用 PDAL、CloudCompare 或 QGIS 将地面点栅格化并存为 GeoTIFF</translation>
    </message>
    <message>
        <source>unpack it first</source>
        <translation>请先解压</translation>
    </message>
    <message>
        <source>bake its heights and save them as an EXR or a 16-bit PNG</source>
        <translation>请烘焙其高度并存为 EXR 或 16 位 PNG</translation>
    </message>
    <message>
        <source>grid its heights and save them as a GeoTIFF, as QGIS can</source>
        <translation>请用 QGIS 等将高度栅格化并存为 GeoTIFF</translation>
    </message>
    <message>
        <source>save it as CSV</source>
        <translation>请另存为 CSV</translation>
    </message>
    <message>
        <source>is in the format %1, which cannot be read; %2</source>
        <translation>是 %1 格式，无法读取；%2</translation>
    </message>
    <message>
        <source>cannot have %1 channels</source>
        <translation>不能有 %1 个通道</translation>
    </message>
    <message>
        <source>cannot have a header of %1 bytes</source>
        <translation>不能有 %1 字节的文件头</translation>
    </message>
    <message>
        <source>needs three different columns for east, north and the height</source>
        <translation>东坐标、北坐标和高度需要三个不同的列</translation>
    </message>
    <message>
        <source>cannot have a sea at %1 m</source>
        <translation>海平面不能位于 %1 米</translation>
    </message>
    <message>
        <source>assumed that the ground below 0 m is the floor of a sea</source>
        <translation>已假定 0 米以下的地面为海底</translation>
    </message>
    <message>
        <source>unreal cannot pair the sides %1 and %2, since no size of component suits both; give only a width</source>
        <translation>unreal 无法组合边长 %1 和 %2，因为没有同时适合两者的组件尺寸；请只给出宽度</translation>
    </message>
    <message>
        <source>%1 takes only sides of %2, or others that are whole components</source>
        <translation>%1 只接受 %2 的边长，或其他恰为整数个组件的边长</translation>
    </message>
    <message>
        <source>padded to %1 cells, with the terrain in the south-west corner</source>
        <translation>已填充至 %1 个单元格，地形位于西南角</translation>
    </message>
    <message>
        <source>the cells are not square, which Terrain3D cannot undo</source>
        <translation>单元格不是正方形，Terrain3D 无法纠正</translation>
    </message>
    <message>
        <source>there must be from 1 to %1 levels of detail</source>
        <translation>细节层次必须为 1 到 %1 级</translation>
    </message>
    <message>
        <source>only a mesh has levels of detail</source>
        <translation>只有网格才有细节层次</translation>
    </message>
    <message>
        <source>a terrain in Unity may be 100 km wide and 10 km high, so one unit there is %1 m</source>
        <translation>Unity 中的地形最宽 100 千米、最高 10 千米，因此那里的一个单位为 %1 米</translation>
    </message>
    <message>
        <source>Terrain3D takes cells of 0.25 to 100 m, and these are %1 m</source>
        <translation>Terrain3D 接受 0.25 到 100 米的单元格，而这些为 %1 米</translation>
    </message>
    <message>
        <source>HTerrain takes only squares of 65, 129 and so on up to 4097 cells</source>
        <translation>HTerrain 只接受边长为 65、129 直至 4097 个单元格的正方形</translation>
    </message>
    <message>
        <source>HTerrain takes a RAW file&apos;s heights only from -2000 to 2000 m; an .exr file has no such limit</source>
        <translation>HTerrain 只接受 RAW 文件中 -2000 到 2000 米的高度；.exr 文件没有此限制</translation>
    </message>
    <message>
        <source>tiles that share their edges are for Unreal 4; Unreal 5 needs separate ones</source>
        <translation>共用边缘的图块适用于 Unreal 4；Unreal 5 需要彼此独立的图块</translation>
    </message>
    <message>
        <source>the tiles join to %1 cells, which Unreal will pad to whole components; leave out the size for tiles that fit</source>
        <translation>图块拼接后为 %1 个单元格，Unreal 会将其补足为整数个组件；不指定尺寸即可得到合适的图块</translation>
    </message>
    <message>
        <source>%1 is from an earlier export, but was changed since, so it stays</source>
        <translation>%1 来自先前的导出，但之后被修改过，因此保留</translation>
    </message>
    <message>
        <source>%1 is from an earlier export, and cannot be deleted: %2</source>
        <translation>%1 来自先前的导出，无法删除：%2</translation>
    </message>
    <message>
        <source>files of an earlier export that were deleted: %1</source>
        <translation>已删除的先前导出文件：%1</translation>
    </message>
    <message>
        <source>a mesh with over %1 plants has them as EXT_mesh_gpu_instancing, which some programs pass over</source>
        <translation>植物超过 %1 株的网格使用 EXT_mesh_gpu_instancing 存放它们，部分程序会忽略</translation>
    </message>
    <message>
        <source>a map must be from %1 to %2 pixels long</source>
        <translation>地图的长边必须为 %1 到 %2 像素</translation>
    </message>
    <message>
        <source>contour lines must be at most 10 km apart</source>
        <translation>等高距不能超过 10 千米</translation>
    </message>
</context>
<context>
    <name>fields</name>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>From west to east, 250 m to 5000 km</source>
        <translation>从西到东，250 m 到 5000 km</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Make terrain by drawing it.</source>
        <translation>用绘画创作地形。</translation>
    </message>
    <message>
        <source>For this run: en, fr or zh_CN.</source>
        <translation>本次运行的语言：en、fr 或 zh_CN。</translation>
    </message>
    <message>
        <source>A project to open.</source>
        <translation>要打开的项目。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Autosave</name>
    <message>
        <source>Autosave failed. %1</source>
        <translation>自动保存失败。%1</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Canvas</name>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ClassList</name>
    <message>
        <source>Change Rule</source>
        <translation>更改规则</translation>
    </message>
    <message>
        <source>In water</source>
        <translation>水中</translation>
    </message>
    <message>
        <source>On cliffs</source>
        <translation>悬崖</translation>
    </message>
    <message>
        <source>On heights</source>
        <translation>高处</translation>
    </message>
    <message>
        <source>In valleys</source>
        <translation>山谷</translation>
    </message>
    <message>
        <source>In lowlands</source>
        <translation>低地</translation>
    </message>
    <message>
        <source>On flats</source>
        <translation>平地</translation>
    </message>
    <message>
        <source>Elsewhere</source>
        <translation>其他位置</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>手动</translation>
    </message>
    <message>
        <source>Where this class goes on the terrain</source>
        <translation>此类别在地形上的分布位置</translation>
    </message>
    <message>
        <source>Its share of the land. Those that go elsewhere divide what is left.</source>
        <translation>此类别占陆地的比例。设为“其他位置”的类别分配剩余部分。</translation>
    </message>
    <message>
        <source>Paint with this class, on the photograph or on the terrain</source>
        <translation>用此类别在照片或地形上涂绘</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ColourCommands</name>
    <message>
        <source>Bands</source>
        <translation>波段</translation>
    </message>
    <message>
        <source>This image has %1 bands. Which of them should be seen?</source>
        <translation>此图像有 %1 个波段。要显示哪些？</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Take Colours from a Photograph</source>
        <translation>从照片提取颜色</translation>
    </message>
    <message>
        <source>Reading the photograph…</source>
        <translation>正在读取照片…</translation>
    </message>
    <message>
        <source>Change Photograph</source>
        <translation>更换照片</translation>
    </message>
    <message>
        <source>Heights of the Photograph&apos;s Ground</source>
        <translation>照片中地面的高度数据</translation>
    </message>
    <message>
        <source>Reading the heights…</source>
        <translation>正在读取高度数据…</translation>
    </message>
    <message>
        <source>Add Photograph&apos;s Heights</source>
        <translation>添加照片的高度数据</translation>
    </message>
    <message>
        <source>The photograph&apos;s shading is taken out, and its classes now go where they are in it.</source>
        <translation>已去除照片中的明暗，各类别现在按其在照片中的位置分布。</translation>
    </message>
    <message>
        <source>Finding classes…</source>
        <translation>正在识别类别…</translation>
    </message>
    <message>
        <source>Find Classes</source>
        <translation>识别类别</translation>
    </message>
    <message>
        <source>Import the Photograph&apos;s Labels</source>
        <translation>导入照片的标注</translation>
    </message>
    <message>
        <source>Reading the labels…</source>
        <translation>正在读取标注…</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>导入标注</translation>
    </message>
    <message>
        <source>Import the Terrain&apos;s Labels</source>
        <translation>导入地形的标注</translation>
    </message>
    <message>
        <source>photograph-labels</source>
        <translation>照片标注</translation>
    </message>
    <message>
        <source>terrain-labels</source>
        <translation>地形标注</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>导出标注</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>Remove Class</source>
        <translation>移除类别</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ColourPanel</name>
    <message>
        <source>Some paint on the terrain is passed over, because the photograph has none of its class.</source>
        <translation>地形上的部分涂绘已被忽略，因为照片中没有相应的类别。</translation>
    </message>
    <message>
        <source>Classes</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>纹理</translation>
    </message>
    <message>
        <source>Label pictures</source>
        <translation>标注图</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>A satellite or aerial picture to take colours from</source>
        <translation>用于提取颜色的卫星或航拍图片</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>来自文件…</translation>
    </message>
    <message>
        <source>Add Its Heights…</source>
        <translation>添加高度数据…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove Photograph</source>
        <translation>移除照片</translation>
    </message>
    <message>
        <source>On</source>
        <translation>启用</translation>
    </message>
    <message>
        <source>Switch this stage off, and keep its settings</source>
        <translation>关闭此阶段，但保留其设置</translation>
    </message>
    <message>
        <source>Switch Colour</source>
        <translation>开关颜色</translation>
    </message>
    <message>
        <source>Choose a photograph, and the terrain is coloured like it: rock on the cliffs and green in the valleys.</source>
        <translation>选择一张照片，地形就会照此上色：悬崖是岩石，山谷是绿地。</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>Give the terrain back to the rules, or keep part of the photograph from being copied</source>
        <translation>让地形重新按规则分类，或使照片的某部分不被复制</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add a class, to paint on the photograph</source>
        <translation>添加类别，以便在照片上涂绘</translation>
    </message>
    <message>
        <source>Add Class</source>
        <translation>添加类别</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>识别</translation>
    </message>
    <message>
        <source>Sort the photograph into classes afresh</source>
        <translation>重新对照片进行分类</translation>
    </message>
    <message>
        <source>%1 Classes</source>
        <translation>%1 个类别</translation>
    </message>
    <message>
        <source>Place them as in the photograph</source>
        <translation>按照片中的位置分布</translation>
    </message>
    <message>
        <source>Learn from the photograph&apos;s heights what lies on ground of each kind, in place of the rules</source>
        <translation>根据照片的高度数据学习各种地面上的类别，以代替规则</translation>
    </message>
    <message>
        <source>Change Placing</source>
        <translation>更改分布方式</translation>
    </message>
    <message>
        <source>%1 pixels</source>
        <translation>%1 像素</translation>
    </message>
    <message>
        <source>Along the longer side. With more, the photograph&apos;s features come out smaller.</source>
        <translation>长边的像素数。像素越多，照片中的地物显得越小。</translation>
    </message>
    <message>
        <source>Change Texture Size</source>
        <translation>更改纹理大小</translation>
    </message>
    <message>
        <source>Reroll</source>
        <translation>重掷</translation>
    </message>
    <message>
        <source>Another texture from the same classes</source>
        <translation>用相同的类别生成另一张纹理</translation>
    </message>
    <message>
        <source>Reroll Texture</source>
        <translation>重掷纹理</translation>
    </message>
    <message>
        <source>A picture with a flat colour for each class</source>
        <translation>每个类别用一种纯色表示的图片</translation>
    </message>
    <message>
        <source>Write the classes as a picture, for a paint program</source>
        <translation>将类别保存为图片，供绘画软件使用</translation>
    </message>
    <message>
        <source>Photo</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Clear the Terrain&apos;s Paint</source>
        <translation>清除地形上的涂绘</translation>
    </message>
    <message>
        <source>Give all of the terrain back to the rules</source>
        <translation>让整个地形重新按规则分类</translation>
    </message>
    <message>
        <source>Clear Classes</source>
        <translation>清除类别</translation>
    </message>
    <message>
        <source>Paint to correct a class  ·  H to hide them</source>
        <translation>涂绘以修正类别  ·  H 隐藏类别</translation>
    </message>
    <message>
        <source>Paint Classes</source>
        <translation>涂绘类别</translation>
    </message>
    <message>
        <source>J</source>
        <translation>J</translation>
    </message>
    <message>
        <source>Paint where the selected class goes  ·  G to fill</source>
        <translation>涂绘所选类别的范围  ·  G 填充</translation>
    </message>
    <message>
        <source>Remove the selected class, so that none of it is copied</source>
        <translation>移除所选类别，不再复制其中的任何部分</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Corrections</name>
    <message>
        <source>Terrain-RGB</source>
        <translation>Terrain-RGB</translation>
    </message>
    <message>
        <source>Terrarium</source>
        <translation>Terrarium</translation>
    </message>
    <message>
        <source>How its colours hold heights</source>
        <translation>用颜色编码高度的方式</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Swap north and south</source>
        <translation>南北翻转</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>The width of one of the file&apos;s cells</source>
        <translation>文件中一个单元格的宽度</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>按检测结果</translation>
    </message>
    <message>
        <source>Values are metres</source>
        <translation>数值单位为米</translation>
    </message>
    <message>
        <source>Values are feet</source>
        <translation>数值单位为英尺</translation>
    </message>
    <message>
        <source>Lowest to highest</source>
        <translation>最低到最高</translation>
    </message>
    <message>
        <source>Black to white</source>
        <translation>黑色到白色</translation>
    </message>
    <message>
        <source>What the file&apos;s values stand for</source>
        <translation>文件中数值的含义</translation>
    </message>
    <message>
        <source>The height of the lowest cell, or of black</source>
        <translation>最低单元格或黑色对应的高度</translation>
    </message>
    <message>
        <source>The height of the highest cell, or of white</source>
        <translation>最高单元格或白色对应的高度</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>单元格大小</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>高度值</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>To</source>
        <translation>到</translation>
    </message>
    <message>
        <source>Cells along a row</source>
        <translation>每行的单元格数</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>?</source>
        <translation>?</translation>
    </message>
    <message>
        <source>16 bits</source>
        <translation>16 位</translation>
    </message>
    <message>
        <source>16 bits, signed</source>
        <translation>16 位，有符号</translation>
    </message>
    <message>
        <source>32-bit float</source>
        <translation>32 位浮点</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 位</translation>
    </message>
    <message>
        <source>What each cell is stored as</source>
        <translation>每个单元格的存储类型</translation>
    </message>
    <message>
        <source>Little-endian (Windows)</source>
        <translation>小端序（Windows）</translation>
    </message>
    <message>
        <source>Big-endian (Mac)</source>
        <translation>大端序（Mac）</translation>
    </message>
    <message>
        <source>If it looks like noise, try the other</source>
        <translation>如果看起来像噪点，请试试另一项</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>数据类型</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>No data</source>
        <translation>无数据</translation>
    </message>
    <message>
        <source>The value that marks cells with no height</source>
        <translation>表示没有高度的单元格的数值</translation>
    </message>
    <message>
        <source>Sea level</source>
        <translation>海平面</translation>
    </message>
    <message>
        <source>Ground below this level is a sea floor, where it reaches the edge</source>
        <translation>低于此高度且连到边缘的地面是海底</translation>
    </message>
    <message>
        <source>Values are decimetres</source>
        <translation>数值为分米</translation>
    </message>
    <message>
        <source>Values are centimetres</source>
        <translation>数值为厘米</translation>
    </message>
    <message>
        <source>Values are millimetres</source>
        <translation>数值为毫米</translation>
    </message>
    <message>
        <source>3 for RGB, and 4 for RGBA. The first holds the heights</source>
        <translation>RGB 为 3，RGBA 为 4。第一个通道存放高度</translation>
    </message>
    <message>
        <source>Bytes to pass over at the start of the file</source>
        <translation>文件开头要跳过的字节数</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>文件头</translation>
    </message>
    <message>
        <source>The height of black</source>
        <translation>黑色对应的高度</translation>
    </message>
    <message>
        <source>The height of one level of blue</source>
        <translation>蓝色每一级对应的高度</translation>
    </message>
    <message>
        <source>GSI (Japan)</source>
        <translation>GSI（日本）</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Base, step</source>
        <translation>基准、步长</translation>
    </message>
    <message>
        <source>The column of the coordinate that runs east</source>
        <translation>东坐标所在的列</translation>
    </message>
    <message>
        <source>The column of the coordinate that runs north</source>
        <translation>北坐标所在的列</translation>
    </message>
    <message>
        <source>The column of the heights</source>
        <translation>高度所在的列</translation>
    </message>
    <message>
        <source>East, north, height</source>
        <translation>东、北、高度</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>指定</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::DetailPanel</name>
    <message>
        <source>%1 × %2, as it is</source>
        <translation>%1 × %2（原始）</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>Each step doubles the cells over the same ground, and fills them with real detail</source>
        <translation>每升一级，同一片地面的单元格数加倍，并填入真实细节</translation>
    </message>
    <message>
        <source>Change Resolution</source>
        <translation>更改分辨率</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Multiplies the detail</source>
        <translation>细节的倍数</translation>
    </message>
    <message>
        <source>Change Strength</source>
        <translation>更改强度</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>The example is too coarse for these cells, so its detail is shrunk to fit. A finer survey would be truer.</source>
        <translation>样本的精度不足以匹配当前单元格，其细节已缩小以适配。使用更精细的测绘数据会更真实。</translation>
    </message>
    <message>
        <source>%1 examples are too coarse for these cells, so their detail is shrunk to fit. Finer surveys would be truer.</source>
        <translation>%1 个样本的精度不足以匹配当前单元格，其细节已缩小以适配。使用更精细的测绘数据会更真实。</translation>
    </message>
    <message>
        <source>The examples are the project&apos;s styles</source>
        <translation>样本即项目中的风格</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>放置</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>涂绘</translation>
    </message>
    <message>
        <source>Paint where this example gives its detail (M)</source>
        <translation>涂绘此样本细节的应用范围（M）</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Placed levels</source>
        <translation>放置层级</translation>
    </message>
    <message>
        <source>Placed strength</source>
        <translation>放置强度</translation>
    </message>
    <message>
        <source>Add an Elevation File…</source>
        <translation>添加高程文件…</translation>
    </message>
    <message>
        <source>By example takes real detail. The others are there to compare it with.</source>
        <translation>“基于样本”使用真实细节，其他方法供对比之用。</translation>
    </message>
    <message>
        <source>Change Method</source>
        <translation>更改方法</translation>
    </message>
    <message>
        <source>By example</source>
        <translation>基于样本</translation>
    </message>
    <message>
        <source>Multifractal</source>
        <translation>多重分形</translation>
    </message>
    <message>
        <source>Fractal noise</source>
        <translation>分形噪声</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>平滑</translation>
    </message>
    <message>
        <source>How many of the terrain&apos;s own finest levels to make again. Raise it for a smooth model.</source>
        <translation>重新生成地形自身多少个最精细的层级。模型较平滑时可调高。</translation>
    </message>
    <message>
        <source>Replace Detail</source>
        <translation>替换细节</translation>
    </message>
    <message>
        <source>Apply the detail</source>
        <translation>应用细节</translation>
    </message>
    <message>
        <source>Switch the whole stage off to draw faster. Its settings are kept.</source>
        <translation>关闭整个阶段可加快绘制。设置会保留。</translation>
    </message>
    <message>
        <source>Switch Detail</source>
        <translation>开关细节</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Replace levels</source>
        <translation>替换层级</translation>
    </message>
    <message>
        <source>Clear Paint</source>
        <translation>清除涂绘</translation>
    </message>
    <message>
        <source>Let each place take the detail of its own style again</source>
        <translation>让各处重新使用自身风格的细节</translation>
    </message>
    <message>
        <source>Clear Detail Paint</source>
        <translation>清除细节涂绘</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>细节</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Add real detail, and place patches of it by hand</source>
        <translation>添加真实细节，并手动放置细节块</translation>
    </message>
    <message>
        <source>Drag across the example, then click here to place its detail</source>
        <translation>在样本上拖动框选，再单击此处放置其细节</translation>
    </message>
    <message>
        <source>Paint Detail</source>
        <translation>涂绘细节</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Paint where the example gives its detail  ·  G to fill</source>
        <translation>涂绘样本细节的范围  ·  G 填充</translation>
    </message>
    <message>
        <source>Drag across a part of it, then click the map to place its detail. The wheel zooms.</source>
        <translation>拖选其中一部分，然后单击地图放置其细节。滚轮可缩放。</translation>
    </message>
    <message>
        <source>Put the detail of the part above on the map (N)</source>
        <translation>把上方所选部分的细节放到地图上 (N)</translation>
    </message>
    <message>
        <source>Take the selected patch off the map (Delete)</source>
        <translation>从地图上移除所选细节块 (Delete)</translation>
    </message>
    <message>
        <source>How many of the finest levels a detail patch replaces</source>
        <translation>细节块替换多少个最精细的层级</translation>
    </message>
    <message>
        <source>Multiplies a patch&apos;s detail</source>
        <translation>细节块的细节倍数</translation>
    </message>
    <message>
        <source>Erode More</source>
        <translation>加强侵蚀</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Paint where erosion is to cut deeper</source>
        <translation>涂绘需要侵蚀得更深的地方</translation>
    </message>
    <message>
        <source>Erode Less</source>
        <translation>减弱侵蚀</translation>
    </message>
    <message>
        <source>Shift+I</source>
        <translation>Shift+I</translation>
    </message>
    <message>
        <source>Paint where the ground is to stay uneroded</source>
        <translation>涂绘不受侵蚀的地方</translation>
    </message>
    <message>
        <source>Reset Erosion</source>
        <translation>重置侵蚀</translation>
    </message>
    <message>
        <source>Paint where erosion is to have its usual amount</source>
        <translation>涂绘保持常规侵蚀量的地方</translation>
    </message>
    <message>
        <source>How deep gullies are cut, and how much scree lies below the rock. 0 is none.</source>
        <translation>冲沟的深度，以及岩石下方碎石的多少。0 表示没有。</translation>
    </message>
    <message>
        <source>Change Erosion</source>
        <translation>更改侵蚀</translation>
    </message>
    <message>
        <source>Erosion</source>
        <translation>侵蚀</translation>
    </message>
    <message>
        <source>More</source>
        <translation>加强</translation>
    </message>
    <message>
        <source>Paint where erosion is to cut deeper (I)</source>
        <translation>涂绘需要侵蚀得更深的地方 (I)</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>减弱</translation>
    </message>
    <message>
        <source>Paint where the ground is to stay uneroded (Shift+I)</source>
        <translation>涂绘不受侵蚀的地方 (Shift+I)</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>常规</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Document</name>
    <message>
        <source>Fill</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Regenerate All</source>
        <translation>全部重新生成</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::EarthworksPanel</name>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Drag on the map or in the 3D view  ·  [ and ] for the size</source>
        <translation>在地图或 3D 视图中拖动  ·  [ 和 ] 调整大小</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>抬高</translation>
    </message>
    <message>
        <source>1</source>
        <translation>1</translation>
    </message>
    <message>
        <source>Raise the ground</source>
        <translation>抬高地面</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>降低</translation>
    </message>
    <message>
        <source>2</source>
        <translation>2</translation>
    </message>
    <message>
        <source>Lower the ground</source>
        <translation>降低地面</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>平滑</translation>
    </message>
    <message>
        <source>3</source>
        <translation>3</translation>
    </message>
    <message>
        <source>Smooth the ground</source>
        <translation>平滑地面</translation>
    </message>
    <message>
        <source>Flatten</source>
        <translation>压平</translation>
    </message>
    <message>
        <source>4</source>
        <translation>4</translation>
    </message>
    <message>
        <source>Level the ground to the height at which the stroke starts</source>
        <translation>把地面压平到起笔处的高度</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>斜坡</translation>
    </message>
    <message>
        <source>5</source>
        <translation>5</translation>
    </message>
    <message>
        <source>Make an even slope between two points</source>
        <translation>在两点之间做出均匀的斜坡</translation>
    </message>
    <message>
        <source>Drag from one end of the ramp to the other</source>
        <translation>从斜坡的一端拖到另一端</translation>
    </message>
    <message>
        <source>Terrace</source>
        <translation>梯田</translation>
    </message>
    <message>
        <source>6</source>
        <translation>6</translation>
    </message>
    <message>
        <source>Cut a slope into steps</source>
        <translation>把山坡切成台阶</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>7</source>
        <translation>7</translation>
    </message>
    <message>
        <source>Erase sculpting, back to the generated ground</source>
        <translation>擦除雕刻，回到生成的地面</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>道路</translation>
    </message>
    <message>
        <source>8</source>
        <translation>8</translation>
    </message>
    <message>
        <source>Lay a road that finds its own way</source>
        <translation>铺设一条自动选线的道路</translation>
    </message>
    <message>
        <source>Click the places to pass  ·  Click the last again to end  ·  Drag to move one</source>
        <translation>点击途经地点  ·  再点最后一个即结束  ·  拖动可移动</translation>
    </message>
    <message>
        <source>Pad</source>
        <translation>平台</translation>
    </message>
    <message>
        <source>9</source>
        <translation>9</translation>
    </message>
    <message>
        <source>Level a place to build on</source>
        <translation>整平一块用于建造的场地</translation>
    </message>
    <message>
        <source>Drag around a place, or across it for a rectangle  ·  Drag a pad to move it</source>
        <translation>圈出场地，或斜拉出矩形  ·  拖动平台可移动</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>标尺</translation>
    </message>
    <message>
        <source>0</source>
        <translation>0</translation>
    </message>
    <message>
        <source>Measure distance, climb and profile</source>
        <translation>测量距离、爬升和剖面</translation>
    </message>
    <message>
        <source>Drag to measure</source>
        <translation>拖动以测量</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>The brush&apos;s width, up to a quarter of the map&apos;s ([ and ])</source>
        <translation>画笔宽度，最大为地图宽度的四分之一（[ 和 ]）</translation>
    </message>
    <message>
        <source>The height of each step of a terrace</source>
        <translation>梯田每级台阶的高度</translation>
    </message>
    <message>
        <source>Clear All Sculpting</source>
        <translation>清除全部雕刻</translation>
    </message>
    <message>
        <source>Go back to the generated ground everywhere</source>
        <translation>所有地方都回到生成的地面</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>强度</translation>
    </message>
    <message>
        <source>How much one stroke does. A lighter pen does less.</source>
        <translation>一笔的作用大小。笔压越轻，作用越小。</translation>
    </message>
    <message>
        <source>Falloff</source>
        <translation>衰减</translation>
    </message>
    <message>
        <source>How much of the brush fades out towards its rim</source>
        <translation>画笔向边缘渐弱的部分所占比例</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>台阶</translation>
    </message>
    <message>
        <source>Of the selected road, and of the next</source>
        <translation>用于所选道路和下一条道路</translation>
    </message>
    <message>
        <source>Change Road Width</source>
        <translation>更改道路宽度</translation>
    </message>
    <message>
        <source>The steepest that the road may be. It winds to keep within this.</source>
        <translation>道路允许的最大坡度。道路会盘绕以保持在此范围内。</translation>
    </message>
    <message>
        <source>Change Road Grade</source>
        <translation>更改道路坡度</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove the selected road</source>
        <translation>移除所选道路</translation>
    </message>
    <message>
        <source>Length: %L1 m. Bridges: %2.</source>
        <translation>长度：%L1 米。桥梁：%2。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Greatest grade</source>
        <translation>最大坡度</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新建</translation>
    </message>
    <message>
        <source>End this road, so that the next click starts another</source>
        <translation>结束这条道路，下一次点击将开始另一条</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Add the lines of a GeoJSON file as roads</source>
        <translation>把 GeoJSON 文件中的线添加为道路</translation>
    </message>
    <message>
        <source>The height of the selected pad</source>
        <translation>所选平台的高度</translation>
    </message>
    <message>
        <source>Balance cut and fill</source>
        <translation>挖填平衡</translation>
    </message>
    <message>
        <source>Let the pad take the mean height of its ground, wherever it is moved</source>
        <translation>无论移到哪里，平台都取所在地面的平均高度</translation>
    </message>
    <message>
        <source>Change Pad Level</source>
        <translation>更改平台高度</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Remove the selected pad</source>
        <translation>移除所选平台</translation>
    </message>
    <message>
        <source>Mark slopes over</source>
        <translation>标出坡度超过</translation>
    </message>
    <message>
        <source>Show in red, on the map and in 3D, what is too steep to walk</source>
        <translation>在地图和 3D 视图中用红色标出陡得无法行走的地方</translation>
    </message>
    <message>
        <source>The steepest slope that can be walked</source>
        <translation>可以行走的最大坡度</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>Apply the earthworks</source>
        <translation>应用土方工程</translation>
    </message>
    <message>
        <source>Switch off all sculpting, pads and roads. They are kept.</source>
        <translation>关闭所有雕刻、平台和道路。它们仍会保留。</translation>
    </message>
    <message>
        <source>Switch Earthworks</source>
        <translation>切换土方工程</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ExportCommands</name>
    <message>
        <source>Exported “%1”</source>
        <translation>已导出“%1”</translation>
    </message>
    <message>
        <source>, and %1 more beside it</source>
        <translation>及同目录下的另外 %1 个文件</translation>
    </message>
    <message>
        <source>Heights from %1 to %2 m, on cells of %3 m</source>
        <translation>高度 %1 到 %2 m，单元格大小 %3 m</translation>
    </message>
    <message>
        <source>. F6 exports it again.</source>
        <translation>。按 F6 可再次导出。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>heightmap</source>
        <translation>高度图</translation>
    </message>
    <message>
        <source>The terrain has changed in the meantime, so nothing was exported.</source>
        <translation>地形在此期间已更改，因此未导出任何内容。</translation>
    </message>
    <message>
        <source>Exporting as soon as the terrain is finished…</source>
        <translation>地形生成完毕后将立即导出…</translation>
    </message>
    <message>
        <source>The terrain was not finished, so nothing was exported.</source>
        <translation>地形未生成完毕，因此未导出任何内容。</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>以及另外 %1 个</translation>
    </message>
    <message>
        <source>The export would replace these files, which it did not write. Replace them?</source>
        <translation>导出将覆盖以下并非由它写入的文件。要覆盖吗？</translation>
    </message>
    <message>
        <source>“%1” imports it</source>
        <translation>用“%1”导入</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ExportDialog</name>
    <message>
        <source>GeoTIFF, 32-bit metres</source>
        <translation>GeoTIFF，32 位，以米为单位</translation>
    </message>
    <message>
        <source>PNG, 16-bit grey</source>
        <translation>PNG，16 位灰度</translation>
    </message>
    <message>
        <source>RAW, 16 bits</source>
        <translation>RAW，16 位</translation>
    </message>
    <message>
        <source>OpenEXR, 32-bit metres</source>
        <translation>OpenEXR，32 位，以米为单位</translation>
    </message>
    <message>
        <source>Terragen terrain</source>
        <translation>Terragen 地形</translation>
    </message>
    <message>
        <source>glTF mesh</source>
        <translation>glTF 网格</translation>
    </message>
    <message>
        <source>glTF mesh, as text</source>
        <translation>glTF 网格，文本格式</translation>
    </message>
    <message>
        <source>OBJ mesh</source>
        <translation>OBJ 网格</translation>
    </message>
    <message>
        <source>give the size as a width, or as in 2048x1024</source>
        <translation>请以宽度或 2048x1024 的形式指定尺寸</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Maps</source>
        <translation>贴图</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Any program</source>
        <translation>任意软件</translation>
    </message>
    <message>
        <source>Unreal Engine</source>
        <translation>Unreal Engine</translation>
    </message>
    <message>
        <source>Unity</source>
        <translation>Unity</translation>
    </message>
    <message>
        <source>Godot</source>
        <translation>Godot</translation>
    </message>
    <message>
        <source>Blender</source>
        <translation>Blender</translation>
    </message>
    <message>
        <source>Terragen</source>
        <translation>Terragen</translation>
    </message>
    <message>
        <source>A GIS</source>
        <translation>GIS 软件</translation>
    </message>
    <message>
        <source>Picks a size, a format and an orientation that it takes</source>
        <translation>选用该软件支持的尺寸、格式和朝向</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>保持原样</translation>
    </message>
    <message>
        <source>A world gets more detail and colour than the editor can hold, and is written tile by tile.</source>
        <translation>大世界的细节和颜色可超出编辑器的容量，并会逐块写出。</translation>
    </message>
    <message>
        <source>A world of %1 cells a side</source>
        <translation>每边 %1 格的大世界</translation>
    </message>
    <message>
        <source>The cells of each tile: a width, or as in 2048x1024. Leave it empty for the best fit.</source>
        <translation>每个分块的单元格数：填写宽度，或 2048x1024 的形式。留空则使用最佳尺寸。</translation>
    </message>
    <message>
        <source>Tiles from west to east</source>
        <translation>东西方向的分块数</translation>
    </message>
    <message>
        <source>Tiles from north to south</source>
        <translation>南北方向的分块数</translation>
    </message>
    <message>
        <source>Shared edges</source>
        <translation>共用边缘</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>How far the mesh may be from the terrain. More gives fewer triangles.</source>
        <translation>网格与地形之间允许的偏差。值越大，三角形越少。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>F&amp;or</source>
        <translation>用于(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>格式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Size</source>
        <translation>尺寸(&amp;S)</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>分块</translation>
    </message>
    <message>
        <source>&amp;Error</source>
        <translation>误差(&amp;E)</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>法线</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>坡度</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>曲率</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>水流</translation>
    </message>
    <message>
        <source>Ambient occlusion</source>
        <translation>环境光遮蔽</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水域</translation>
    </message>
    <message>
        <source>Style weights</source>
        <translation>风格权重</translation>
    </message>
    <message>
        <source>Class weights</source>
        <translation>类别权重</translation>
    </message>
    <message>
        <source>%1 (.%2)</source>
        <translation>%1 (.%2)</translation>
    </message>
    <message>
        <source>%1 (*.%2)</source>
        <translation>%1 (*.%2)</translation>
    </message>
    <message>
        <source>Its scale</source>
        <translation>比例参数</translation>
    </message>
    <message>
        <source>The terrain could not be brought up to date, so there is nothing to export.</source>
        <translation>地形未能更新，因此没有可导出的内容。</translation>
    </message>
    <message>
        <source>Waiting for the terrain to be finished…</source>
        <translation>正在等待地形生成完毕…</translation>
    </message>
    <message>
        <source>Best fit: %1 × %2</source>
        <translation>最佳尺寸：%1 × %2</translation>
    </message>
    <message>
        <source>If it is stopped, exporting again goes on from the last tile.</source>
        <translation>如果中途停止，再次导出时会从上次的分块继续。</translation>
    </message>
    <message>
        <source>The mesh is in metres, and within %L1 m of the terrain.</source>
        <translation>网格以米为单位，与地形的误差在 %L1 m 以内。</translation>
    </message>
    <message>
        <source>These numbers also go in a .json file beside the export.</source>
        <translation>这些数值也会写入导出文件旁的 .json 文件。</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Sea bed</source>
        <translation>海床</translation>
    </message>
    <message>
        <source>Write the ground under the sea, and not the sea&apos;s level surface</source>
        <translation>写入海底地面，而不是平坦的海面</translation>
    </message>
    <message>
        <source>Wear</source>
        <translation>磨蚀</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>沉积物</translation>
    </message>
    <message>
        <source>Rivers</source>
        <translation>河流</translation>
    </message>
    <message>
        <source>Splat maps</source>
        <translation>材质权重图</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>植物</translation>
    </message>
    <message>
        <source>The colour from a photograph, or else the materials&apos; albedo</source>
        <translation>来自照片的颜色，没有照片时为材质的反照率</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>道路</translation>
    </message>
    <message>
        <source>Stretch its cells</source>
        <translation>拉伸单元格</translation>
    </message>
    <message>
        <source>Pad it</source>
        <translation>填充</translation>
    </message>
    <message>
        <source>Cut it into tiles</source>
        <translation>切成图块</translation>
    </message>
    <message>
        <source>The program does not take a terrain of this shape. Its importer leaves any padding out</source>
        <translation>该程序不接受这种形状的地形。导入脚本会去掉填充部分</translation>
    </message>
    <message>
        <source>Coarser meshes to write too, each with three times the error</source>
        <translation>同时写出的较粗网格，每级误差为上一级的三倍</translation>
    </message>
    <message>
        <source>Each tile starts with the last row of the one before. Unreal 4 needs that, and Unreal 5 does not</source>
        <translation>每个图块以前一个图块的最后一行开始。Unreal 4 需要，Unreal 5 不需要</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Levels of detail</source>
        <translation>细节层次</translation>
    </message>
    <message>
        <source>Its scale in %1</source>
        <translation>在 %1 中的比例</translation>
    </message>
    <message>
        <source>Import the heightmap in Landscape mode, and then run the script beside it with Tools &gt; Execute Python Script.</source>
        <translation>在 Landscape 模式中导入高度图，然后用 Tools &gt; Execute Python Script 运行旁边的脚本。</translation>
    </message>
    <message>
        <source>Export into your project&apos;s Assets folder, and choose it under Tools &gt; Ridgeline.</source>
        <translation>导出到项目的 Assets 文件夹，然后在 Tools &gt; Ridgeline 下选择它。</translation>
    </message>
    <message>
        <source>Export into your project, open the script beside the heightmap, and choose File &gt; Run.</source>
        <translation>导出到项目中，打开高度图旁边的脚本，然后选择 File &gt; Run。</translation>
    </message>
    <message>
        <source>Open the script beside the heightmap in the Scripting workspace, and press Run Script.</source>
        <translation>在 Scripting 工作区打开高度图旁边的脚本，然后按 Run Script。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::FileCommands</name>
    <message>
        <source>Open Project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Ridgeline projects (*.ridge)</source>
        <translation>Ridgeline 项目 (*.ridge)</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>正在打开…</translation>
    </message>
    <message>
        <source>Start from a Heightmap</source>
        <translation>从高度图开始</translation>
    </message>
    <message>
        <source>Reading the heightmap…</source>
        <translation>正在读取高度图…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Exported “%1”.</source>
        <translation>已导出“%1”。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
    <message>
        <source>Another file is still being read or written. Try again when that is done.</source>
        <translation>另一个文件仍在读写中。请在完成后重试。</translation>
    </message>
    <message>
        <source>Start from a Drawn Map</source>
        <translation>从手绘地图开始</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::History</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ImportCommands</name>
    <message>
        <source>Import Sketch</source>
        <translation>导入草图</translation>
    </message>
    <message>
        <source>Sketch from Elevation File</source>
        <translation>从高程文件提取草图</translation>
    </message>
    <message>
        <source>Regions say where each style goes, so add a second style first.</source>
        <translation>区域用于指定各风格的位置，请先添加第二种风格。</translation>
    </message>
    <message>
        <source>Import Regions</source>
        <translation>导入区域</translation>
    </message>
    <message>
        <source>Import Water</source>
        <translation>导入水域</translation>
    </message>
    <message>
        <source>Load Picture to Trace</source>
        <translation>载入描摹图</translation>
    </message>
    <message>
        <source>Import Views</source>
        <translation>导入视点</translation>
    </message>
    <message>
        <source>Views (*.json)</source>
        <translation>视点 (*.json)</translation>
    </message>
    <message>
        <source>Views need a terrain to stand on. Try again when it is made.</source>
        <translation>视点需要有地形才能立足。请在地形生成后重试。</translation>
    </message>
    <message>
        <source>Reading the views…</source>
        <translation>正在读取视点…</translation>
    </message>
    <message>
        <source>There are no views to export yet.</source>
        <translation>还没有可导出的视点。</translation>
    </message>
    <message>
        <source>Export Views</source>
        <translation>导出视点</translation>
    </message>
    <message>
        <source>views</source>
        <translation>视点</translation>
    </message>
    <message>
        <source>Picture to Trace</source>
        <translation>描摹图</translation>
    </message>
    <message>
        <source>Reading the picture…</source>
        <translation>正在读取图片…</translation>
    </message>
    <message>
        <source>Export Sketch</source>
        <translation>导出草图</translation>
    </message>
    <message>
        <source>sketch</source>
        <translation>草图</translation>
    </message>
    <message>
        <source>Export Regions</source>
        <translation>导出区域</translation>
    </message>
    <message>
        <source>regions</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Export Water</source>
        <translation>导出水域</translation>
    </message>
    <message>
        <source>water</source>
        <translation>水域</translation>
    </message>
    <message>
        <source>Take a Stamp from a File</source>
        <translation>从文件提取图章</translation>
    </message>
    <message>
        <source>Reading the ground…</source>
        <translation>正在读取地面…</translation>
    </message>
    <message>
        <source>Cutting the stamp…</source>
        <translation>正在裁切图章…</translation>
    </message>
    <message>
        <source>Add Stamp</source>
        <translation>添加图章</translation>
    </message>
    <message>
        <source>Reading the style…</source>
        <translation>正在读取风格…</translation>
    </message>
    <message>
        <source>Photograph of the Style&apos;s Ground</source>
        <translation>风格地面的照片</translation>
    </message>
    <message>
        <source>Reading the photograph…</source>
        <translation>正在读取照片…</translation>
    </message>
    <message>
        <source>Add Photograph</source>
        <translation>添加照片</translation>
    </message>
    <message>
        <source>Take a Guide from a File</source>
        <translation>从文件载入引导图</translation>
    </message>
    <message>
        <source>Reading the guide…</source>
        <translation>正在读取引导图…</translation>
    </message>
    <message>
        <source>Load Guide</source>
        <translation>载入引导图</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>PNG 图像 (*.png)</translation>
    </message>
    <message>
        <source>Take a Style from a File</source>
        <translation>从文件提取风格</translation>
    </message>
    <message>
        <source>Import Rivers</source>
        <translation>导入河流</translation>
    </message>
    <message>
        <source>GeoJSON (*.geojson *.json)</source>
        <translation>GeoJSON (*.geojson *.json)</translation>
    </message>
    <message>
        <source>Rivers need a terrain to lie on. Try again when it is made.</source>
        <translation>河流需要有地形。请在地形生成后重试。</translation>
    </message>
    <message>
        <source>Reading the rivers…</source>
        <translation>正在读取河流…</translation>
    </message>
    <message>
        <source>A project holds at most %1 drawn rivers.</source>
        <translation>一个项目最多容纳 %1 条绘制的河流。</translation>
    </message>
    <message>
        <source>Import Roads</source>
        <translation>导入道路</translation>
    </message>
    <message>
        <source>Roads need a terrain to lie on. Try again when it is made.</source>
        <translation>道路需要地形。请在地形生成后再试。</translation>
    </message>
    <message>
        <source>Reading the roads…</source>
        <translation>正在读取道路…</translation>
    </message>
    <message>
        <source>This looks like a map, but a sketch is read by its brightness alone. File &gt; New from a Drawn Map finds its sea, ranges and rivers.</source>
        <translation>这看起来是一张地图，但草图只按亮度读取。“文件 &gt; 从手绘地图新建”可识别其中的海洋、山脉和河流。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Add Stamp</source>
        <translation>添加图章</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>导入</translation>
    </message>
    <message>
        <source>Whole File</source>
        <translation>整个文件</translation>
    </message>
    <message>
        <source>Drag across the landform that you want, with some of its foot. The wheel zooms.</source>
        <translation>拖动框选所需的地貌，并带上一些山脚。滚轮可缩放。</translation>
    </message>
    <message>
        <source>Drag across the map to take only part of it. The wheel zooms.</source>
        <translation>在地图上拖动框选，可只取一部分。滚轮可缩放。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>This is %1 × %2 cells, and a terrain&apos;s sides must be from %3 to %4. Drag across a part that fits.</source>
        <translation>当前为 %1 × %2 格，而地形的边长必须为 %3 到 %4 格。请拖动框选大小合适的部分。</translation>
    </message>
    <message>
        <source>Nothing had to be assumed.</source>
        <translation>无需作任何假定。</translation>
    </message>
    <message>
        <source>%L1 cells had no height, and were filled in.</source>
        <translation>%L1 个单元格没有高度，已填补。</translation>
    </message>
    <message>
        <source>This is more than a style needs. Its most typical part is chosen at first, and is read in full detail.</source>
        <translation>此文件超出了风格所需的大小。已预先选中其中最典型的部分，将以完整细节读取。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::JobIndicator</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::LakeTool</name>
    <message>
        <source>A project holds at most %1 dams.</source>
        <translation>一个项目最多容纳 %1 座堤坝。</translation>
    </message>
    <message>
        <source>Change Lake Level</source>
        <translation>更改湖面高度</translation>
    </message>
    <message>
        <source>Add Lake</source>
        <translation>添加湖泊</translation>
    </message>
    <message>
        <source>Remove Lake</source>
        <translation>移除湖泊</translation>
    </message>
    <message>
        <source>%L1 m deep</source>
        <translation>深 %L1 米</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::LayoutPanel</name>
    <message>
        <source>Styles</source>
        <translation>风格</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水域</translation>
    </message>
    <message>
        <source>Stamps</source>
        <translation>图章</translation>
    </message>
    <message>
        <source>Height pins</source>
        <translation>高程点</translation>
    </message>
    <message>
        <source>Guide and tracing</source>
        <translation>引导与描摹</translation>
    </message>
    <message>
        <source>&amp;Ridge</source>
        <translation>山脊</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>Draw high ground</source>
        <translation>绘制高地</translation>
    </message>
    <message>
        <source>&amp;Valley</source>
        <translation>山谷</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>Draw low ground</source>
        <translation>绘制低地</translation>
    </message>
    <message>
        <source>&amp;Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Rub strokes out</source>
        <translation>擦除笔画</translation>
    </message>
    <message>
        <source>Reg&amp;ion</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Paint where the selected style goes</source>
        <translation>涂绘所选风格的应用范围</translation>
    </message>
    <message>
        <source>Paint where the selected style goes  ·  G to fill</source>
        <translation>涂绘所选风格的范围  ·  G 填充</translation>
    </message>
    <message>
        <source>&amp;Water</source>
        <translation>水域</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Paint sea and lakes</source>
        <translation>涂绘海洋和湖泊</translation>
    </message>
    <message>
        <source>L&amp;and</source>
        <translation>陆地</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>Paint land back over water</source>
        <translation>将水域涂回陆地</translation>
    </message>
    <message>
        <source>S&amp;tamp</source>
        <translation>图章</translation>
    </message>
    <message>
        <source>S</source>
        <translation>S</translation>
    </message>
    <message>
        <source>Set a real landform into the terrain, or move one</source>
        <translation>将真实地貌嵌入地形，或移动已有图章</translation>
    </message>
    <message>
        <source>Drag a stamp to move it, its dot to turn it, its square to scale it</source>
        <translation>拖动图章可移动，拖动圆点可旋转，拖动方块可缩放</translation>
    </message>
    <message>
        <source>&amp;Pin</source>
        <translation>高程点</translation>
    </message>
    <message>
        <source>P</source>
        <translation>P</translation>
    </message>
    <message>
        <source>Fix the height of a point</source>
        <translation>固定某一点的高度</translation>
    </message>
    <message>
        <source>Click to put in a pin, then type its height  ·  Drag to move one</source>
        <translation>单击添加高程点，再输入高度  ·  拖动可移动</translation>
    </message>
    <message>
        <source>L&amp;ock</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Lock ground, so that nothing changes it</source>
        <translation>锁定地面，使其不再改变</translation>
    </message>
    <message>
        <source>&amp;Unlock</source>
        <translation>解锁</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>Reroll</source>
        <translation>重掷</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>Paint over ground to make it again, differently</source>
        <translation>涂抹地面，将其重新生成为另一种形态</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Drag to draw a valley</source>
        <translation>拖动以绘制山谷</translation>
    </message>
    <message>
        <source>Paint ground to lock it  ·  U to unlock  ·  G to fill</source>
        <translation>涂抹地面以锁定  ·  按 U 解锁  ·  按 G 填充</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::LibraryDialog</name>
    <message>
        <source>Remove…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Delete a style that you added</source>
        <translation>删除您添加的风格</translation>
    </message>
    <message>
        <source>Style Library</source>
        <translation>风格库</translation>
    </message>
    <message>
        <source>Use Style</source>
        <translation>使用风格</translation>
    </message>
    <message>
        <source>Add a File…</source>
        <translation>添加文件…</translation>
    </message>
    <message>
        <source>Copy an elevation file into the library</source>
        <translation>将高程文件复制到风格库</translation>
    </message>
    <message>
        <source>Get a Real Place…</source>
        <translation>获取真实地点…</translation>
    </message>
    <message>
        <source>Download any landscape on Earth</source>
        <translation>下载地球上任意地方的地貌</translation>
    </message>
    <message>
        <source>Your own styles go in %1</source>
        <translation>您自己的风格存放在 %1</translation>
    </message>
    <message>
        <source>Add a File to the Library</source>
        <translation>向风格库添加文件</translation>
    </message>
    <message>
        <source>Adding…</source>
        <translation>正在添加…</translation>
    </message>
    <message>
        <source>Delete “%1” from the disk? Saved projects that use it keep their own copy.</source>
        <translation>要从磁盘删除“%1”吗？使用它的已保存项目会保留各自的副本。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::LookPanel</name>
    <message>
        <source>Automatic relief</source>
        <translation>自动起伏</translation>
    </message>
    <message>
        <source>Where the sun stands, clockwise from north. Ctrl and a drag in the view move it too.</source>
        <translation>太阳的方位，从正北顺时针计。也可按住 Ctrl 在视图中拖动。</translation>
    </message>
    <message>
        <source>From dusk to noon</source>
        <translation>从黄昏到正午</translation>
    </message>
    <message>
        <source>From clear air to mist</source>
        <translation>从晴朗到薄雾</translation>
    </message>
    <message>
        <source>Stretches heights in the 3D view only. Exports keep their true heights.</source>
        <translation>仅在 3D 视图中拉伸高度。导出时保持真实高度。</translation>
    </message>
    <message>
        <source>Stretch gentle country until its relief shows</source>
        <translation>拉伸平缓的地形，使起伏清晰可见</translation>
    </message>
    <message>
        <source>Scenery shows the landscape. The others are for judging its shape and its detail.</source>
        <translation>“风景”显示景观效果，其他模式用于检查形状和细节。</translation>
    </message>
    <message>
        <source>Scenery</source>
        <translation>风景</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰色</translation>
    </message>
    <message>
        <source>Colour by height</source>
        <translation>按高度着色</translation>
    </message>
    <message>
        <source>Colour by slope</source>
        <translation>按坡度着色</translation>
    </message>
    <message>
        <source>Ink</source>
        <translation>墨线</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>着色</translation>
    </message>
    <message>
        <source>Sun bearing</source>
        <translation>太阳方位</translation>
    </message>
    <message>
        <source>Sun height</source>
        <translation>太阳高度</translation>
    </message>
    <message>
        <source>Haze</source>
        <translation>雾气</translation>
    </message>
    <message>
        <source>Relief ×%L1</source>
        <translation>起伏 ×%L1</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>植物</translation>
    </message>
    <message>
        <source>Photograph</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Show the trees, shrubs, boulders and grass</source>
        <translation>显示树木、灌木、巨石和草</translation>
    </message>
    <message>
        <source>Show the colour from a photograph, if the terrain has any</source>
        <translation>如果地形有来自照片的颜色，则显示它</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::MainWindow</name>
    <message>
        <source>As the System</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>The language changes when Ridgeline is next started.</source>
        <translation>语言将在下次启动 Ridgeline 时更改。</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>教程(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;About Ridgeline</source>
        <translation>关于 Ridgeline(&amp;A)</translation>
    </message>
    <message>
        <source>About Ridgeline</source>
        <translation>关于 Ridgeline</translation>
    </message>
    <message>
        <source>Ridgeline %1: make terrain by drawing it.

It links FFTW, so this program falls under the GNU GPL, version 2 or later.

The French and Chinese texts are model-translated.</source>
        <translation>Ridgeline %1：用绘画创作地形。

本程序链接了 FFTW，因此遵循 GNU GPL 第 2 版或更高版本。

法文和中文文本由模型翻译。</translation>
    </message>
    <message>
        <source>%1 × %2 cells of %L3 m  ·  %L4 to %L5 m high</source>
        <translation>%1 × %2 格，每格 %L3 m  ·  高度 %L4 到 %L5 m</translation>
    </message>
    <message>
        <source>Making the terrain…</source>
        <translation>正在生成地形…</translation>
    </message>
    <message>
        <source>Reading the style…</source>
        <translation>正在读取风格…</translation>
    </message>
    <message>
        <source>The terrain is out of date. Press F5 to update it.</source>
        <translation>地形尚未更新。按 F5 更新。</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>外观</translation>
    </message>
    <message>
        <source>%1[*] – Ridgeline</source>
        <translation>%1[*] – Ridgeline</translation>
    </message>
    <message>
        <source>A file is still being read or written. Quit anyway?</source>
        <translation>仍有文件正在读写。仍要退出吗？</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::MapDialog</name>
    <message>
        <source>Every patch of that colour</source>
        <translation>该颜色的所有色块</translation>
    </message>
    <message>
        <source>Show the picture</source>
        <translation>显示原图</translation>
    </message>
    <message>
        <source>New from %1</source>
        <translation>从 %1 新建</translation>
    </message>
    <message>
        <source>Next…</source>
        <translation>下一步…</translation>
    </message>
    <message>
        <source>Where the map was misread, choose what it is and click on the colour or the mark.</source>
        <translation>地图识别有误之处，请先选择它是什么，再点击相应的颜色或标记。</translation>
    </message>
    <message>
        <source>A coloured map</source>
        <translation>彩色地图</translation>
    </message>
    <message>
        <source>An inked map</source>
        <translation>线描地图</translation>
    </message>
    <message>
        <source>Whether colours or outlines part land from sea</source>
        <translation>陆地与海洋由颜色还是轮廓线区分</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>水域</translation>
    </message>
    <message>
        <source>Lowland</source>
        <translation>低地</translation>
    </message>
    <message>
        <source>Hills</source>
        <translation>丘陵</translation>
    </message>
    <message>
        <source>Mountains</source>
        <translation>山地</translation>
    </message>
    <message>
        <source>Summits</source>
        <translation>山顶</translation>
    </message>
    <message>
        <source>River</source>
        <translation>河流</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Take back the last correction</source>
        <translation>撤销上一次更正</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::MapPainter</name>
    <message>
        <source>%L1 m, not met</source>
        <translation>%L1 m，未达到</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::NewProjectDialog</name>
    <message>
        <source>A game level</source>
        <translation>游戏关卡</translation>
    </message>
    <message>
        <source>An open world</source>
        <translation>开放世界</translation>
    </message>
    <message>
        <source>A region</source>
        <translation>地区</translation>
    </message>
    <message>
        <source>A continent</source>
        <translation>大陆</translation>
    </message>
    <message>
        <source>Any program</source>
        <translation>任意软件</translation>
    </message>
    <message>
        <source>Unreal Engine</source>
        <translation>Unreal Engine</translation>
    </message>
    <message>
        <source>Unity</source>
        <translation>Unity</translation>
    </message>
    <message>
        <source>Godot</source>
        <translation>Godot</translation>
    </message>
    <message>
        <source>Blender</source>
        <translation>Blender</translation>
    </message>
    <message>
        <source>Sets a resolution that it takes</source>
        <translation>设置它能接受的分辨率</translation>
    </message>
    <message>
        <source>New Project</source>
        <translation>新建项目</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>创建</translation>
    </message>
    <message>
        <source>It is &amp;for</source>
        <translation>用途(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Width</source>
        <translation>宽度(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Game engine</source>
        <translation>游戏引擎(&amp;G)</translation>
    </message>
    <message>
        <source>The heightmap will be %1 × %2, with cells of %3 m. All of this can be changed later.</source>
        <translation>高度图将为 %1 × %2，单元格为 %3 米。这些以后都可以更改。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::NoticeBar</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PadTool</name>
    <message>
        <source>Move Pad</source>
        <translation>移动平台</translation>
    </message>
    <message>
        <source>A project holds at most %1 pads.</source>
        <translation>一个项目最多有 %1 个平台。</translation>
    </message>
    <message>
        <source>Add Pad</source>
        <translation>添加平台</translation>
    </message>
    <message>
        <source>Remove Pad</source>
        <translation>移除平台</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PartChooser</name>
    <message>
        <source>Left</source>
        <translation>左</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>上</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>%L1 × %L2 km</source>
        <translation>%L1 × %L2 km</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PartDialog</name>
    <message>
        <source>Take a Stamp</source>
        <translation>提取图章</translation>
    </message>
    <message>
        <source>Crop the Style</source>
        <translation>裁剪风格</translation>
    </message>
    <message>
        <source>Add Stamp</source>
        <translation>添加图章</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>裁剪</translation>
    </message>
    <message>
        <source>Whole File</source>
        <translation>整个文件</translation>
    </message>
    <message>
        <source>Drag across the landform that you want, with some of its foot. The wheel zooms.</source>
        <translation>拖动框选所需的地貌，并带上一些山脚。滚轮可缩放。</translation>
    </message>
    <message>
        <source>Drag across the ground whose look you want. The wheel zooms.</source>
        <translation>拖动框选具有所需外观的地面。滚轮可缩放。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PatchTool</name>
    <message>
        <source>Change Levels</source>
        <translation>更改层级</translation>
    </message>
    <message>
        <source>Change Strength</source>
        <translation>更改强度</translation>
    </message>
    <message>
        <source>Move Detail</source>
        <translation>移动细节</translation>
    </message>
    <message>
        <source>Place Detail</source>
        <translation>放置细节</translation>
    </message>
    <message>
        <source>Remove Detail</source>
        <translation>移除细节</translation>
    </message>
    <message>
        <source>At most %1 detail patches can be placed.</source>
        <translation>最多只能放置 %1 个细节块。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PhotographCanvas</name>
    <message>
        <source>Photograph</source>
        <translation>照片</translation>
    </message>
    <message>
        <source>Class %1</source>
        <translation>类别 %1</translation>
    </message>
    <message>
        <source>Never copied</source>
        <translation>从不复制</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PictureCommand</name>
    <message>
        <source>Save Picture</source>
        <translation>保存图片</translation>
    </message>
    <message>
        <source> pixels</source>
        <translation> 像素</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>The 3D view has no terrain yet.</source>
        <translation>3D 视图中还没有地形。</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>picture</source>
        <translation>图片</translation>
    </message>
    <message>
        <source>Rendering the picture…</source>
        <translation>正在渲染图片…</translation>
    </message>
    <message>
        <source>Saved “%1”</source>
        <translation>已保存“%1”</translation>
    </message>
    <message>
        <source>Save Relief Map</source>
        <translation>保存地貌晕渲图</translation>
    </message>
    <message>
        <source>3500 is enough to print it 30 cm long</source>
        <translation>3500 足以打印 30 厘米长</translation>
    </message>
    <message>
        <source>Contour lines</source>
        <translation>等高线</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>The height from one contour line to the next</source>
        <translation>相邻等高线之间的高差</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Longer side</source>
        <translation>长边</translation>
    </message>
    <message>
        <source>map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>The terrain is not finished yet. Try again when it is.</source>
        <translation>地形尚未完成。请完成后再试。</translation>
    </message>
    <message>
        <source>Drawing the map…</source>
        <translation>正在绘制地图…</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PinTool</name>
    <message>
        <source>Move Pin</source>
        <translation>移动高程点</translation>
    </message>
    <message>
        <source>A project holds at most %1 pins.</source>
        <translation>一个项目最多包含 %1 个高程点。</translation>
    </message>
    <message>
        <source>Add Pin</source>
        <translation>添加高程点</translation>
    </message>
    <message>
        <source>Remove Pin</source>
        <translation>移除高程点</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::PlaceDialog</name>
    <message>
        <source> km</source>
        <translation> km</translation>
    </message>
    <message>
        <source>The side of the square to take</source>
        <translation>所取正方形的边长</translation>
    </message>
    <message>
        <source>Most of the world was surveyed on cells of 30 m, so more may add nothing</source>
        <translation>全球大部分地区的测绘精度为 30 m，更多单元格未必能增加细节</translation>
    </message>
    <message>
        <source>Get a Real Place</source>
        <translation>获取真实地点</translation>
    </message>
    <message>
        <source>The heights are downloaded from the open Terrain Tiles, whose providers must be credited. Their notice stays with the style and goes into its exports.</source>
        <translation>高度数据下载自开放的 Terrain Tiles，使用时须注明数据提供方。其声明会随风格保存，并写入导出的文件。</translation>
    </message>
    <message>
        <source>Download</source>
        <translation>下载</translation>
    </message>
    <message>
        <source>Latitude, longitude</source>
        <translation>纬度, 经度</translation>
    </message>
    <message>
        <source>Any place on Earth, as a web map gives it</source>
        <translation>地球上的任意地点，格式与网络地图给出的相同</translation>
    </message>
    <message>
        <source>About %1 cells</source>
        <translation>约 %1 格</translation>
    </message>
    <message>
        <source>Of Terrarium tiles, with {z}, {x} and {y} in it</source>
        <translation>Terrarium 瓦片的地址，须包含 {z}、{x} 和 {y}</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>服务器</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>地点</translation>
    </message>
    <message>
        <source>Landform</source>
        <translation>地貌</translation>
    </message>
    <message>
        <source>Downloading…</source>
        <translation>正在下载…</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ProfileChart</name>
    <message>
        <source>Profile</source>
        <translation>剖面</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::RiverPanel</name>
    <message>
        <source>River</source>
        <translation>河流</translation>
    </message>
    <message>
        <source>Q</source>
        <translation>Q</translation>
    </message>
    <message>
        <source>Draw a river, or move its points</source>
        <translation>绘制河流，或移动它的点</translation>
    </message>
    <message>
        <source>Drag to draw a river, either way round  ·  Click one to move its points</source>
        <translation>拖动以绘制河流，方向不限  ·  单击河流可移动它的点</translation>
    </message>
    <message>
        <source>Lake</source>
        <translation>湖泊</translation>
    </message>
    <message>
        <source>Shift+Q</source>
        <translation>Shift+Q</translation>
    </message>
    <message>
        <source>Click in a valley to dam it  ·  Drag to where the water should reach</source>
        <translation>在山谷中单击以筑坝  ·  拖到水应到达的位置</translation>
    </message>
    <message>
        <source>Drawn rivers</source>
        <translation>绘制的河流</translation>
    </message>
    <message>
        <source>Lakes</source>
        <translation>湖泊</translation>
    </message>
    <message>
        <source>How many streams there are, and how wide. With 0 there are only those that you draw.</source>
        <translation>溪流的数量和宽度。为 0 时只有你绘制的河流。</translation>
    </message>
    <message>
        <source>Change Wetness</source>
        <translation>更改湿润度</translation>
    </message>
    <message>
        <source>Wetness</source>
        <translation>湿润度</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>The selected river&apos;s width where it starts. It widens as streams join it.</source>
        <translation>所选河流起点处的宽度。支流汇入后会变宽。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Change River Width</source>
        <translation>更改河流宽度</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove the selected river</source>
        <translation>移除所选河流</translation>
    </message>
    <message>
        <source>Draw</source>
        <translation>绘制</translation>
    </message>
    <message>
        <source>Draw a river, or move its points (Q)</source>
        <translation>绘制河流，或移动它的点 (Q)</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Add the lines of a GeoJSON file as rivers</source>
        <translation>将 GeoJSON 文件中的线条添加为河流</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>The selected lake&apos;s depth at its dam</source>
        <translation>所选湖泊在堤坝处的深度</translation>
    </message>
    <message>
        <source>Change Lake Level</source>
        <translation>更改湖面高度</translation>
    </message>
    <message>
        <source>Remove the selected lake and its dam</source>
        <translation>移除所选湖泊及其堤坝</translation>
    </message>
    <message>
        <source>Dam a Valley</source>
        <translation>在山谷筑坝</translation>
    </message>
    <message>
        <source>Make a lake, or change its level (Shift+Q)</source>
        <translation>创建湖泊，或更改湖面高度 (Shift+Q)</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Make a lake, or change its level</source>
        <translation>创建湖泊，或更改其水位</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::RiverTool</name>
    <message>
        <source>Move River</source>
        <translation>移动河流</translation>
    </message>
    <message>
        <source>A project holds at most %1 drawn rivers.</source>
        <translation>一个项目最多容纳 %1 条绘制的河流。</translation>
    </message>
    <message>
        <source>Draw River</source>
        <translation>绘制河流</translation>
    </message>
    <message>
        <source>Remove River Point</source>
        <translation>移除河流的点</translation>
    </message>
    <message>
        <source>Remove River</source>
        <translation>移除河流</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::RoadTool</name>
    <message>
        <source>Move Road</source>
        <translation>移动道路</translation>
    </message>
    <message>
        <source>A project holds at most %1 roads of %2 points each.</source>
        <translation>一个项目最多有 %1 条道路，每条 %2 个点。</translation>
    </message>
    <message>
        <source>Add Road</source>
        <translation>添加道路</translation>
    </message>
    <message>
        <source>Extend Road</source>
        <translation>延长道路</translation>
    </message>
    <message>
        <source>Remove Road Point</source>
        <translation>移除道路点</translation>
    </message>
    <message>
        <source>Remove Road</source>
        <translation>移除道路</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::RulerTool</name>
    <message>
        <source>Drag across the map or the 3D view</source>
        <translation>在地图或 3D 视图中拖动</translation>
    </message>
    <message>
        <source>Distance %L1 m, at a grade of %L2%
Up %L3 m, down %L4 m
Steepest %L5°</source>
        <translation>距离 %L1 米，坡度 %L2%
上升 %L3 米，下降 %L4 米
最陡 %L5°</translation>
    </message>
    <message>
        <source>%L1 m</source>
        <translation>%L1 m</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Sculptor</name>
    <message>
        <source>A project holds at most %1 sculpting strokes.</source>
        <translation>一个项目最多有 %1 笔雕刻。</translation>
    </message>
    <message>
        <source>The terrain must be finished before it can be sculpted.</source>
        <translation>地形完成后才能雕刻。</translation>
    </message>
    <message>
        <source>Sculpt</source>
        <translation>雕刻</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::SizePanel</name>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>The height of the highest point above the sea, or above the lowest ground. Type 0 for what suits the style.</source>
        <translation>最高点高出海面或最低地面的高度。输入 0 则随风格而定。</translation>
    </message>
    <message>
        <source>Cells from west to east</source>
        <translation>从西到东的单元数</translation>
    </message>
    <message>
        <source>Cells from north to south</source>
        <translation>从北到南的单元数</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>×</source>
        <translation>×</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Summit</source>
        <translation>顶峰</translation>
    </message>
    <message>
        <source>Resolution</source>
        <translation>分辨率</translation>
    </message>
    <message>
        <source>Change Summit</source>
        <translation>更改顶峰</translation>
    </message>
    <message>
        <source>Change Width</source>
        <translation>更改宽度</translation>
    </message>
    <message>
        <source>Resize</source>
        <translation>调整尺寸</translation>
    </message>
    <message>
        <source>Change Resolution</source>
        <translation>更改分辨率</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::SkylineEdits</name>
    <message>
        <source>A view holds at most %1 strokes.</source>
        <translation>一个视点最多包含 %1 条笔画。</translation>
    </message>
    <message>
        <source>Redraw Skyline</source>
        <translation>重绘天际线</translation>
    </message>
    <message>
        <source>Draw Skyline</source>
        <translation>绘制天际线</translation>
    </message>
    <message>
        <source>Erase Skyline</source>
        <translation>擦除天际线</translation>
    </message>
    <message>
        <source>Pick Ridge</source>
        <translation>选取山脊</translation>
    </message>
    <message>
        <source>Pull Skyline Nearer</source>
        <translation>拉近天际线</translation>
    </message>
    <message>
        <source>Push Skyline Farther</source>
        <translation>推远天际线</translation>
    </message>
    <message>
        <source>Match Skyline</source>
        <translation>匹配天际线</translation>
    </message>
    <message>
        <source>Change Backdrop</source>
        <translation>更改背景</translation>
    </message>
    <message>
        <source>Remove View</source>
        <translation>移除视点</translation>
    </message>
    <message>
        <source>Load Picture to Trace</source>
        <translation>载入描摹图</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>移除图片</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::SkylinePanel</name>
    <message>
        <source>Draw in the 3D view while you stand, or click a stroke there.</source>
        <translation>站立时在 3D 视图中绘制，或单击其中的笔画。</translation>
    </message>
    <message>
        <source>Stroke %1</source>
        <translation>笔画 %1</translation>
    </message>
    <message>
        <source>Stroke %1 is on a ridge, %L2 km away.</source>
        <translation>笔画 %1 位于 %L2 km 外的山脊上。</translation>
    </message>
    <message>
        <source>Stroke %1 is a new ridge, %L2 km away.</source>
        <translation>笔画 %1 是 %L2 km 外的新山脊。</translation>
    </message>
    <message>
        <source>It %1.</source>
        <translation>该笔画%1。</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>视点</translation>
    </message>
    <message>
        <source>Selected stroke</source>
        <translation>所选笔画</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>选项</translation>
    </message>
    <message>
        <source>Click the map to stand there, and drag to aim</source>
        <translation>单击地图即可站到该处，拖动可调整朝向</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>修改前</translation>
    </message>
    <message>
        <source>Show the terrain without its skylines. An export still has them.</source>
        <translation>显示未应用天际线的地形。导出时仍会包含天际线。</translation>
    </message>
    <message>
        <source>Showing Before</source>
        <translation>正显示修改前</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>How far the eye is above the ground</source>
        <translation>视点离地面的高度</translation>
    </message>
    <message>
        <source>°</source>
        <translation>°</translation>
    </message>
    <message>
        <source>From the bottom of the picture to its top. The wheel changes it too.</source>
        <translation>从画面底部到顶部的角度。也可用滚轮调整。</translation>
    </message>
    <message>
        <source>Eye height</source>
        <translation>视点高度</translation>
    </message>
    <message>
        <source>Field of view</source>
        <translation>视野</translation>
    </message>
    <message>
        <source>Back to Orbit</source>
        <translation>返回环绕</translation>
    </message>
    <message>
        <source>Stand in It</source>
        <translation>站到地形中</translation>
    </message>
    <message>
        <source>Trace a Picture…</source>
        <translation>描摹图片…</translation>
    </message>
    <message>
        <source>Hang a photograph or a drawing in this view</source>
        <translation>在此视点中叠加照片或画稿</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Take the selected view out, with its strokes</source>
        <translation>移除所选视点及其笔画</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>移除图片</translation>
    </message>
    <message>
        <source>In Front</source>
        <translation>前一道</translation>
    </message>
    <message>
        <source>Take the next ridge that is nearer. You can also click one on the map.</source>
        <translation>改用更近的一道山脊。也可在地图上单击选取。</translation>
    </message>
    <message>
        <source>Behind</source>
        <translation>后一道</translation>
    </message>
    <message>
        <source>Take the next ridge that is farther. You can also click one on the map.</source>
        <translation>改用更远的一道山脊。也可在地图上单击选取。</translation>
    </message>
    <message>
        <source>Nearer</source>
        <translation>拉近</translation>
    </message>
    <message>
        <source>Make a new ridge, nearer and so lower</source>
        <translation>新建一道山脊，更近，因而更低</translation>
    </message>
    <message>
        <source>Farther</source>
        <translation>推远</translation>
    </message>
    <message>
        <source>Make a new ridge, farther and so higher</source>
        <translation>新建一道山脊，更远，因而更高</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Let the stroke take the ridge that suits it best</source>
        <translation>让笔画自动选用最合适的山脊</translation>
    </message>
    <message>
        <source>Redraw</source>
        <translation>重绘</translation>
    </message>
    <message>
        <source>The next stroke that you draw takes this one&apos;s place</source>
        <translation>接下来绘制的笔画将取代此笔画</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>擦除</translation>
    </message>
    <message>
        <source>Take this stroke out (Delete)</source>
        <translation>移除此笔画（Delete）</translation>
    </message>
    <message>
        <source>Sky lowers whatever stands behind the stroke. Land leaves it.</source>
        <translation>“天空”会压低笔画后方的地形，“陆地”则保持原样。</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Sky</source>
        <translation>天空</translation>
    </message>
    <message>
        <source>Land</source>
        <translation>陆地</translation>
    </message>
    <message>
        <source>Ridge</source>
        <translation>山脊</translation>
    </message>
    <message>
        <source>Push</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Above it</source>
        <translation>上方</translation>
    </message>
    <message>
        <source>Apply the skylines</source>
        <translation>应用天际线</translation>
    </message>
    <message>
        <source>Switch the whole stage on or off. The strokes are kept.</source>
        <translation>开启或关闭整个阶段。笔画会保留。</translation>
    </message>
    <message>
        <source>Switch Skylines</source>
        <translation>开关天际线</translation>
    </message>
    <message>
        <source>Complete hidden parts</source>
        <translation>补全被遮挡的部分</translation>
    </message>
    <message>
        <source>Carry each ridge on beyond its stroke, and behind others, down to the ground</source>
        <translation>将每道山脊延伸到笔画之外和其他山脊之后，直至地面</translation>
    </message>
    <message>
        <source>Change Completion</source>
        <translation>更改补全</translation>
    </message>
    <message>
        <source>Show the ridges in 3D</source>
        <translation>在 3D 中显示山脊</translation>
    </message>
    <message>
        <source>Show where each stroke&apos;s ridge was, and how far it moved</source>
        <translation>显示每条笔画对应山脊的原位置及移动幅度</translation>
    </message>
    <message>
        <source>Stan&amp;d</source>
        <translation>站立</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Stand in the landscape, and draw its skyline</source>
        <translation>站到地形中，绘制天际线</translation>
    </message>
    <message>
        <source>Click to stand, drag to aim; or click a cone or a ridge</source>
        <translation>单击站立，拖动调整朝向；也可单击视锥或山脊</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::StagePanel</name>
    <message>
        <source>Layout</source>
        <translation>布局</translation>
    </message>
    <message>
        <source>Skylines</source>
        <translation>天际线</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>细节</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Rivers</source>
        <translation>河流</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>地表</translation>
    </message>
    <message>
        <source>Works</source>
        <translation>工程</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::StampTool</name>
    <message>
        <source>Move Stamp</source>
        <translation>移动图章</translation>
    </message>
    <message>
        <source>Turn Stamp</source>
        <translation>旋转图章</translation>
    </message>
    <message>
        <source>Scale Stamp</source>
        <translation>缩放图章</translation>
    </message>
    <message>
        <source>Remove Stamp</source>
        <translation>移除图章</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::StylePanel</name>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add another style, to paint regions with</source>
        <translation>添加另一种风格，用于涂绘区域</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Give this style&apos;s regions to the first</source>
        <translation>将此风格的区域交给第一种风格</translation>
    </message>
    <message>
        <source>Remove Style</source>
        <translation>移除风格</translation>
    </message>
    <message>
        <source> ×</source>
        <translation> ×</translation>
    </message>
    <message>
        <source>Multiplies its heights, and so its slopes</source>
        <translation>高度的倍数，坡度随之改变</translation>
    </message>
    <message>
        <source>Multiplies the width and the height of its landforms</source>
        <translation>地貌宽度和高度的倍数</translation>
    </message>
    <message>
        <source>Styles</source>
        <translation>风格</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更换</translation>
    </message>
    <message>
        <source>Take the look of another place, or of any elevation file</source>
        <translation>采用另一地点或任意高程文件的外观</translation>
    </message>
    <message>
        <source>Relief, crop and photograph</source>
        <translation>起伏、裁剪与照片</translation>
    </message>
    <message>
        <source>Relief</source>
        <translation>起伏</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>Crop…</source>
        <translation>裁剪…</translation>
    </message>
    <message>
        <source>Use only part of this style&apos;s ground</source>
        <translation>仅使用此风格的部分地面</translation>
    </message>
    <message>
        <source>Photograph…</source>
        <translation>照片…</translation>
    </message>
    <message>
        <source>A picture of this style&apos;s ground from above, to make colours along with the heights</source>
        <translation>此风格地面的俯视图片，用于在生成高度的同时生成颜色</translation>
    </message>
    <message>
        <source>Remove Photograph</source>
        <translation>移除照片</translation>
    </message>
    <message>
        <source>Style Library…</source>
        <translation>风格库…</translation>
    </message>
    <message>
        <source>Get a Real Place…</source>
        <translation>获取真实地点…</translation>
    </message>
    <message>
        <source>From an Elevation File…</source>
        <translation>来自高程文件…</translation>
    </message>
    <message>
        <source>…</source>
        <translation>…</translation>
    </message>
    <message>
        <source>Its photograph is used only by the multiscale engine.</source>
        <translation>其照片仅用于多尺度引擎。</translation>
    </message>
    <message>
        <source>%L1 m cells</source>
        <translation>每格 %L1 m</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::SurfacePanel</name>
    <message>
        <source>Z</source>
        <translation>Z</translation>
    </message>
    <message>
        <source>Paint the material that is chosen in the panel  ·  G to fill</source>
        <translation>绘制面板中选定的材质  ·  G 填充</translation>
    </message>
    <message>
        <source>Shift+Z</source>
        <translation>Shift+Z</translation>
    </message>
    <message>
        <source>Paint where a forest is to grow</source>
        <translation>在要长出森林的地方绘制</translation>
    </message>
    <message>
        <source>Thin Plants</source>
        <translation>减少植物</translation>
    </message>
    <message>
        <source>Paint where the plants are to be cleared</source>
        <translation>在要清除植物的地方绘制</translation>
    </message>
    <message>
        <source>Reset Plants</source>
        <translation>重置植物</translation>
    </message>
    <message>
        <source>Paint where the biome is to have its usual plants</source>
        <translation>在要恢复生物群系原有植物的地方绘制</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>材质</translation>
    </message>
    <message>
        <source>Plants</source>
        <translation>植物</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>来自文件…</translation>
    </message>
    <message>
        <source>Which materials and plants the land has. Automatic suits the style.</source>
        <translation>地形有哪些材质和植物。“自动”会与风格相配。</translation>
    </message>
    <message>
        <source>Biome</source>
        <translation>生物群系</translation>
    </message>
    <message>
        <source>Tree line</source>
        <translation>林线</translation>
    </message>
    <message>
        <source>Change Tree Line</source>
        <translation>更改林线</translation>
    </message>
    <message>
        <source>The height at which trees end</source>
        <translation>树木消失的高度</translation>
    </message>
    <message>
        <source>Snow line</source>
        <translation>雪线</translation>
    </message>
    <message>
        <source>Change Snow Line</source>
        <translation>更改雪线</translation>
    </message>
    <message>
        <source>The height at which snow starts</source>
        <translation>开始积雪的高度</translation>
    </message>
    <message>
        <source>Automatic: %1</source>
        <translation>自动：%1</translation>
    </message>
    <message>
        <source>Change Biome</source>
        <translation>更改生物群系</translation>
    </message>
    <message>
        <source>Biomes (*.json)</source>
        <translation>生物群系 (*.json)</translation>
    </message>
    <message>
        <source>Reading the biome…</source>
        <translation>正在读取生物群系…</translation>
    </message>
    <message>
        <source> m</source>
        <translation> 米</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Let the biome set it, from the height of the land</source>
        <translation>由生物群系根据地形高度决定</translation>
    </message>
    <message>
        <source>Rock</source>
        <translation>岩石</translation>
    </message>
    <message>
        <source>Scree</source>
        <translation>碎石坡</translation>
    </message>
    <message>
        <source>Soil</source>
        <translation>土壤</translation>
    </message>
    <message>
        <source>Grass</source>
        <translation>草地</translation>
    </message>
    <message>
        <source>Forest floor</source>
        <translation>林地</translation>
    </message>
    <message>
        <source>Sand</source>
        <translation>沙</translation>
    </message>
    <message>
        <source>Riverbed</source>
        <translation>河床</translation>
    </message>
    <message>
        <source>Snow</source>
        <translation>雪</translation>
    </message>
    <message>
        <source>The biome&apos;s own</source>
        <translation>由生物群系决定</translation>
    </message>
    <message>
        <source>What the brush paints</source>
        <translation>画笔绘制的材质</translation>
    </message>
    <message>
        <source>Paint</source>
        <translation>涂绘</translation>
    </message>
    <message>
        <source>Paint this material. It stays when the land is made again. (Z)</source>
        <translation>绘制此材质。重新生成地形后仍会保留。(Z)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>Let the biome decide everywhere again</source>
        <translation>重新由生物群系决定所有地方</translation>
    </message>
    <message>
        <source>Clear Materials</source>
        <translation>清除材质</translation>
    </message>
    <message>
        <source>More</source>
        <translation>加强</translation>
    </message>
    <message>
        <source>Paint where a forest is to grow (Shift+Z)</source>
        <translation>在要长出森林的地方绘制 (Shift+Z)</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>更少</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材质</translation>
    </message>
    <message>
        <source>Paint rock, grass, sand or another material</source>
        <translation>绘制岩石、草地、沙或其他材质</translation>
    </message>
    <message>
        <source>Forest</source>
        <translation>森林</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Synthesiser</name>
    <message>
        <source>Change Style</source>
        <translation>更换风格</translation>
    </message>
    <message>
        <source>Add Style</source>
        <translation>添加风格</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::TerrainPanel</name>
    <message>
        <source>The width in cells of the pieces taken from the style. Small ones follow the sketch closely; large ones keep more of the style&apos;s character. Type 0 for automatic.</source>
        <translation>从风格中截取的拼块宽度，以格为单位。小拼块更贴合草图，大拼块更能保留风格特征。输入 0 表示自动。</translation>
    </message>
    <message>
        <source>Leave hollows alone</source>
        <translation>保留洼地</translation>
    </message>
    <message>
        <source>Wrap around, so that it tiles</source>
        <translation>四边衔接，可无缝平铺</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>拼块</translation>
    </message>
    <message>
        <source>Multiscale</source>
        <translation>多尺度</translation>
    </message>
    <message>
        <source>Reroll</source>
        <translation>重掷</translation>
    </message>
    <message>
        <source>Change Seed</source>
        <translation>更改种子</translation>
    </message>
    <message>
        <source>Change Patch Size</source>
        <translation>更改拼块大小</translation>
    </message>
    <message>
        <source>Patches keep the style&apos;s landforms whole. Multiscale is several times as quick, and can make colours.</source>
        <translation>“拼块”能完整保留风格的地貌。“多尺度”快数倍，还能生成颜色。</translation>
    </message>
    <message>
        <source>Change Engine</source>
        <translation>更改引擎</translation>
    </message>
    <message>
        <source>Another seed gives another terrain from the same sketch</source>
        <translation>换一个种子，同一草图就会生成另一个地形</translation>
    </message>
    <message>
        <source>Reroll: another terrain from the same sketch</source>
        <translation>重掷：用同一草图生成另一个地形</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Keep closed basins, instead of opening valleys until they drain off the map</source>
        <translation>保留封闭的盆地，而不是打通山谷让水流出地图</translation>
    </message>
    <message>
        <source>Make each edge carry on from the opposite one</source>
        <translation>让每条边与对边相衔接</translation>
    </message>
    <message>
        <source>Patch size</source>
        <translation>拼块大小</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>种子</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>引擎</translation>
    </message>
    <message>
        <source>Patches and hollows</source>
        <translation>拼块与洼地</translation>
    </message>
    <message>
        <source>Change Wrapping</source>
        <translation>更改无缝平铺</translation>
    </message>
    <message>
        <source>Change Hollows</source>
        <translation>更改洼地</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Toolbox</name>
    <message>
        <source>Click an area to fill it  ·  G to paint again</source>
        <translation>单击区域以填充  ·  G 恢复涂绘</translation>
    </message>
    <message>
        <source>Drag to paint  ·  G to fill  ·  Space to pan</source>
        <translation>拖动涂绘  ·  G 填充  ·  空格平移</translation>
    </message>
    <message>
        <source>Drag to draw  ·  Space to pan  ·  Wheel to zoom</source>
        <translation>拖动绘制  ·  空格平移  ·  滚轮缩放</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::TraceDialog</name>
    <message>
        <source>&amp;Ridges</source>
        <translation>山脊(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Valleys</source>
        <translation>山谷(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Invert, so that a canyon becomes a range</source>
        <translation>反转，使峡谷变为山脉(&amp;I)</translation>
    </message>
    <message>
        <source>Sketch from Elevation File</source>
        <translation>从高程文件提取草图</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>提取</translation>
    </message>
    <message>
        <source>Replace the sketch with the main lines of “%1”.</source>
        <translation>用“%1”的主要线条替换草图。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::ViewList</name>
    <message>
        <source>Views</source>
        <translation>视点</translation>
    </message>
    <message>
        <source>View %1
Strokes: %2</source>
        <translation>视点 %1
笔画：%2</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Viewport</name>
    <message>
        <source>3D view</source>
        <translation>3D 视图</translation>
    </message>
    <message>
        <source>%1

You can still draw on the map and export the terrain.</source>
        <translation>%1

您仍可在地图上绘制并导出地形。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Worker</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>内存不足。</translation>
    </message>
</context>
<context>
    <name>ridgeline::ui::Workspace</name>
    <message>
        <source>Drag to draw a skyline  ·  Right button to look  ·  W A S D to walk  ·  Esc to leave</source>
        <translation>拖动绘制天际线  ·  右键环顾  ·  W A S D 行走  ·  Esc 退出</translation>
    </message>
    <message>
        <source>Drag to orbit  ·  Shift to pan  ·  Ctrl to move the sun</source>
        <translation>拖动环绕  ·  Shift 平移  ·  Ctrl 移动太阳</translation>
    </message>
    <message>
        <source>Drag to work  ·  Right button to turn  ·  Ctrl+P to stop</source>
        <translation>拖动以操作  ·  右键转动  ·  Ctrl+P 停止</translation>
    </message>
</context>
</TS>
